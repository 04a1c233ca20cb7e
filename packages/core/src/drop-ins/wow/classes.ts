// WOW.js 1.1 and 1.2 take `animateClass` off again. Earlier versions leave it on, and their sites may
// count on it to show anything at all. So it comes off only where that hides nothing.

import { runSteps, type Steps, scheduleFrame } from '../../shared/scheduler';
import { animationsIn, isOwn, isUnderWay } from './animations-in';

/** The classes that each box has from us, and not from its markup. */
const lent = new WeakMap<Element, string[]>();

export function lendClasses(box: Element, classes: string): void {
  const added = classes.split(/\s/).filter((name) => name && !box.classList.contains(name));
  lent.set(box, [...(lent.get(box) ?? []), ...added]);
  box.classList.add(...added);
}

export function takeClassesBack(box: Element): void {
  const classes = lent.get(box);
  if (classes) box.classList.remove(...classes);
  lent.delete(box);
}

/** Whether the page has taken off a class that is still lent. */
export const hasLostClasses = (box: Element): boolean =>
  !!lent.get(box)?.some((name) => !box.classList.contains(name));

/** For each of some elements, and each way of being hidden, whether it is hidden so. */
const waysHidden = (elements: Element[]): boolean[] =>
  elements.flatMap((element) => {
    const { opacity, visibility } = getComputedStyle(element);
    const { width, height } = element.getBoundingClientRect();
    return [opacity === '0', visibility !== 'visible', !width, !height];
  });

/** Ends the transitions and animations that a change of class has just started. */
function* skipChanges(box: Element): Steps {
  yield 'read';
  const started = animationsIn(box).filter(isUnderWay);
  yield 'write';
  for (const animation of started) animation.finish();
}

/** Takes the classes off, and puts them back before the paint if the box turns out to need them. */
function* tryWithout(box: Element): Steps {
  const animations = animationsIn(box);
  const unfinished = animations.filter(isUnderWay).map(({ finished }) => finished);
  if (unfinished.length) {
    Promise.allSettled(unfinished).then(() => resetClasses(box));
    return;
  }
  const classes = lent.get(box)?.join(' ') ?? '';
  const parts = [box, ...box.querySelectorAll('*')];
  const before = waysHidden(parts);
  // Such as the one that holds a `::after` open, which would cover the box again.
  const filling = animations.filter((each) => each.playState === 'finished' && !isOwn(each, box));

  yield 'write';
  takeClassesBack(box);
  yield* skipChanges(box);
  yield 'read';
  const isNeeded =
    waysHidden(parts).some((isHidden, at) => isHidden && !before[at]) ||
    filling.some(({ playState }) => playState === 'idle');
  if (!isNeeded) return;

  yield 'write';
  lendClasses(box, classes);
  yield* skipChanges(box);
}

/** Takes the classes back if they are not needed, once all in the box is at rest. */
export function resetClasses(box: Element): void {
  // Each `animationend` is a task of its own, so only a frame brings together all that end in it.
  if (lent.get(box)?.length) scheduleFrame(() => void runSteps(tryWithout(box)));
}
