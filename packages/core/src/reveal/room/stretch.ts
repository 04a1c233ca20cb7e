// A box with margins, such as a plain body, does not cover its area. One that paints nothing and
// places nothing can trade those margins for padding, and no one can tell.
import { scrollRange } from '../../sensor/scrollers';
import type { CleanUp } from '../effects/clips';
import { holdFor } from '../effects/hold';
import { type Area, gapsIn, sidesOf, styleInPx } from './area';

/** In px. Any padding at all keeps a child's margin inside the box. */
const LEAST_PADDING = 0.02;

function hasBackground(element: Element): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none';
}

/** Whether an area's outermost box can be stretched over it unnoticed. */
export function canStretch(wrapper: Element, { axis, scroller }: Area): boolean {
  const { body, documentElement: root } = wrapper.ownerDocument;
  const own = getComputedStyle(wrapper);
  const marks = [own.transform, own.filter, own.contain, own.boxShadow, own.outlineStyle];
  // The page paints the body's background, unless the root has one.
  const isPainted = hasBackground(wrapper) && (wrapper !== body || hasBackground(root));
  // It would lie over any box before or after it.
  const isAlone = wrapper === body || wrapper.parentElement?.childElementCount === 1;
  // What the reader can scroll sideways to may change, and a box does not get wider with its content.
  const hasFixedWidth =
    !scrollRange(scroller, 'x') ||
    (wrapper === body && [root, body].some((box) => getComputedStyle(box).overflowX === 'hidden'));
  return (
    !!wrapper.parentElement &&
    own.position === 'static' &&
    own.borderWidth === '0px' &&
    marks.every((value) => value === 'none') &&
    !isPainted &&
    (axis === 'x' ? hasFixedWidth : isAlone)
  );
}

/** Stretches a box over an area, with `inner` left where it is, until the result is called. */
export function stretch(wrapper: Element, area: Area, inner: Element): CleanUp {
  const isSideways = area.axis === 'x';
  const parent = wrapper.parentElement as Element;
  const [near, far] = sidesOf(area);
  const [before, after] = gapsIn(area, wrapper);
  const [innerBefore] = gapsIn(area, inner);
  const beyondParent = isSideways ? scrollRange(area.scroller, 'x') : 0;
  let nearMargin = -styleInPx(parent, `padding${near}`);
  const farMargin = -styleInPx(parent, `padding${far}`) - beyondParent;
  const nearPadding = styleInPx(wrapper, `padding${near}`) + before;
  let farPadding = styleInPx(wrapper, `padding${far}`) + after;
  const apply = (): CleanUp =>
    holdFor(wrapper, {
      ...(isSideways && { width: 'auto', maxWidth: 'none' }),
      [`margin${near}`]: `${nearMargin}px`,
      [`margin${far}`]: `${farMargin}px`,
      [`padding${near}`]: `${nearPadding}px`,
      [`padding${far}`]: `${Math.max(farPadding, isSideways ? 0 : LEAST_PADDING)}px`,
    });

  // Only a trial shows the children's margins that had collapsed through the box, and the fraction
  // of a px that a scroll size leaves out.
  const undoTrial = apply();
  const drift = gapsIn(area, inner)[0] - innerBefore;
  const leftOver = gapsIn(area, wrapper)[1];
  undoTrial();
  nearMargin -= drift;
  farPadding += isSideways ? -leftOver : leftOver + drift;
  return apply();
}
