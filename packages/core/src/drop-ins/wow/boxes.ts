import type { Source } from '../../reveal/item';
import { addIfFree, isClaimed, remove } from '../../reveal/membership';
import { createMiniEngine } from '../../reveal/mini/engine';
import { finish, hasPlayed, keepSuspended, pageAnimation, skipToEnd, suspend } from './animation';
import { hasLostClasses, lendClasses, takeClassesBack } from './classes';
import { createGuard } from './guard';
import type { WowSettings } from './settings';
import { start } from './start';
import { createTrigger } from './trigger';

/** Brings the boxes into line with the document. While it is off, it only shows what it finds. */
export type SyncBoxes = (isOff: boolean) => void;

/** With `.wow { opacity: 0 }`, only the end of its animation shows a box, and that takes the class. */
function lendIfTransparent(box: HTMLElement, { animateClass }: WowSettings): boolean {
  if (getComputedStyle(box).opacity !== '0') return false;
  lendClasses(box, animateClass);
  skipToEnd(box);
  return true;
}

function createSource(settings: WowSettings): Source {
  return {
    engine: createMiniEngine(createTrigger(settings)),
    items: new Set(),
    optionsOf: (box) => ({
      effect: pageAnimation,
      initial: 'animate',
      onStart: () => start(box as HTMLElement, settings),
      onFinish: () => finish(box as HTMLElement),
    }),
    groupOf: (box) => box,
    onState(state, element) {
      const box = element as HTMLElement;
      if (state === 'hidden') {
        takeClassesBack(box);
        suspend(box);
      } else if (state === 'shown') {
        finish(box);
        if (!hasPlayed(box)) lendIfTransparent(box, settings);
      }
    },
  };
}

/** Sites hide the class in their CSS. The engine hides by opacity, which lets focus in. */
function unhide(box: HTMLElement): void {
  box.style.visibility = 'visible';
}

function repair(box: HTMLElement, settings: WowSettings): boolean {
  const lostVisibility = !box.style.visibility;
  if (lostVisibility) unhide(box);
  const lostSuspension = keepSuspended(box);
  const lostClasses = hasLostClasses(box) && lendIfTransparent(box, settings);
  return lostVisibility || lostSuspension || lostClasses;
}

export function createBoxes(settings: WowSettings): SyncBoxes {
  const source = createSource(settings);
  const guard = createGuard((box) => repair(box, settings));

  return (isOff) => {
    for (const item of source.items) {
      if (!item.element.isConnected || (isOff && item.state !== 'animating')) remove(item);
    }
    for (const box of [...document.getElementsByClassName(settings.boxClass)] as HTMLElement[]) {
      // It has played, or another instance or copy of the script has it.
      if (isClaimed(box)) continue;
      unhide(box);
      guard(box);
      if (isOff) continue;
      suspend(box);
      // It plays whether or not it has been painted, so the engine need not find that out.
      addIfFree(source, box, true);
    }
  };
}
