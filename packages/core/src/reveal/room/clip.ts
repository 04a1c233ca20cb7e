// A clip hides nothing if its box covers the whole area on the one axis that it clips.

import { type CleanUp, type Clip, cleanUpAll, clips, holdOverflow } from '../effects/clips';
import { holdFor } from '../effects/hold';
import { type Area, gapsIn, sidesOf, styleInPx, wrappersIn } from './area';
import { canStretch, stretch } from './stretch';

/** The areas that turned out to have no box to clip. Finding that out may have cost some layouts. */
const refused = new WeakSet<Area>();

/** A body with hidden overflow is a scroll lock, whose end we might not hear of. */
function canClip(wrapper: Element): boolean {
  const { display, overflowY } = getComputedStyle(wrapper);
  return /^(block|flex|grid|flow-root|list-item)$/.test(display) && overflowY !== 'hidden';
}

/** A clip runs inside the border. */
const covers = (area: Area, wrapper: Element): boolean =>
  gapsIn(area, wrapper).every(
    (gap, side) => gap + styleInPx(wrapper, `border${sidesOf(area)[side]}Width`) < 1,
  );

/** Whether a box would get taller with its content, so that a clip on it hides nothing that arrives. */
export function growsWith(wrapper: Element, child: Element): boolean {
  const { height } = wrapper.getBoundingClientRect();
  const undo = holdFor(child, { minHeight: `${height + 2}px` });
  const grows = wrapper.getBoundingClientRect().height > height + 1;
  undo();
  return grows;
}

/** The figures that would change if a clip had disturbed the layout or the scrolling. */
function layoutAround(element: Element, { scroller }: Area): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
  return [x, y, width, height, scrollWidth, scrollHeight, clientWidth, clientHeight];
}

/** Adds an axis to a wrapper's clip, unless that would disturb the layout around an element. */
function addAxis(wrapper: Element, clip: Clip, area: Area, element: Element): void {
  const before = layoutAround(element, area);
  const unstretch = covers(area, wrapper) ? undefined : stretch(wrapper, area, element);
  clip[area.axis] = covers(area, wrapper);
  holdOverflow(wrapper, clip);

  const after = layoutAround(element, area);
  const isSame = after.every((figure, at) => Math.abs(figure - (before[at] as number)) < 0.1);
  if (isSame && clip[area.axis]) {
    if (unstretch) clip.stretches.push(unstretch);
    return;
  }
  unstretch?.();
  clip[area.axis] = false;
  holdOverflow(wrapper, clip);
}

/** The nearest box that covers an area, or else the outermost, if it can be stretched to. */
function findWrapper(area: Area, element: Element): Element | undefined {
  const wrappers = wrappersIn(area, element);
  const clipped = wrappers.find((box) => clips.get(box)?.[area.axis]);
  if (clipped) return clipped;
  const wrapper = wrappers.find(
    (box) =>
      canClip(box) && (covers(area, box) || (box === wrappers.at(-1) && canStretch(box, area))),
  );
  if (!wrapper || area.axis === 'x') return wrapper;
  const child = wrappers[wrappers.indexOf(wrapper) - 1] ?? element;
  return growsWith(wrapper, child) ? wrapper : undefined;
}

/**
 * Keeps an element from growing an area, by a clip that harms nothing, until all who share that have
 * called the result. There is no result if no box can be clipped.
 */
export function holdClip(area: Area, element: Element): CleanUp | undefined {
  if (refused.has(area) || !globalThis.CSS?.supports('overflow', 'clip')) return undefined;
  const wrapper = findWrapper(area, element);
  const clip = (wrapper && clips.get(wrapper)) ?? { users: 0, overflow: [], stretches: [] };
  if (wrapper && !clip[area.axis]) addAxis(wrapper, clip, area, element);
  if (!wrapper || !clip[area.axis]) {
    refused.add(area);
    return undefined;
  }
  clips.set(wrapper, clip);
  clip.users++;
  return () => {
    if (--clip.users) return;
    clips.delete(wrapper);
    cleanUpAll([...clip.overflow, ...clip.stretches]);
  };
}
