// A box with margins, such as a plain body, does not cover its area. One that paints nothing and
// places nothing can trade those margins for padding, and no one can tell.
import { scrollRange } from '../../sensor/scrollers';
import { type CleanUp, cleanUpAll } from '../effects/clips';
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

/** Lengths in px, by property. */
type Sizes = Record<string, number>;

function holdSizes(wrapper: Element, sizes: Sizes, others?: Keyframe): CleanUp {
  const lengths = Object.entries(sizes).map(([name, px]) => [name, `${px}px`]);
  return holdFor(wrapper, { ...others, ...Object.fromEntries(lengths) });
}

function stretchSideways(wrapper: Element, area: Area): CleanUp {
  const parent = wrapper.parentElement as Element;
  const [near, far] = sidesOf(area);
  const [before, after] = gapsIn(area, wrapper);
  const farPadding = styleInPx(wrapper, `padding${far}`) + after;
  const sizes: Sizes = {
    [`margin${near}`]: -styleInPx(parent, `padding${near}`),
    [`margin${far}`]: -styleInPx(parent, `padding${far}`) - scrollRange(area.scroller, 'x'),
    [`padding${near}`]: styleInPx(wrapper, `padding${near}`) + before,
    [`padding${far}`]: farPadding,
  };
  const apply = (): CleanUp => holdSizes(wrapper, sizes, { width: 'auto', maxWidth: 'none' });

  // A trial shows the fraction of a px that a scroll size leaves out.
  const undoTrial = apply();
  sizes[`padding${far}`] = farPadding - gapsIn(area, wrapper)[1];
  undoTrial();
  return apply();
}

/** Whether a box is a body whose height places nothing: no flex item, and no image behind the page. */
function canLengthen(wrapper: Element): boolean {
  const { body, documentElement: root } = wrapper.ownerDocument;
  const hasImage = [root, body].some((box) => getComputedStyle(box).backgroundImage !== 'none');
  return wrapper === body && getComputedStyle(body).display === 'block' && !hasImage;
}

function stretchDown(wrapper: Element, area: Area, inner: Element): CleanUp {
  const parent = wrapper.parentElement as Element;
  const heightOf = (): number => wrapper.getBoundingClientRect().height;
  const [above] = gapsIn(area, wrapper);
  const [innerAbove] = gapsIn(area, inner);
  const margin = styleInPx(wrapper, 'marginBottom');
  const parentPadding = styleInPx(parent, 'paddingBottom');
  const expectedHeight = heightOf() + above + margin + parentPadding;
  const sizes = {
    marginTop: -styleInPx(parent, 'paddingTop'),
    marginBottom: -parentPadding,
    paddingTop: styleInPx(wrapper, 'paddingTop') + above,
    paddingBottom: styleInPx(wrapper, 'paddingBottom') + margin + parentPadding + LEAST_PADDING,
  };

  // A trial shows the children's margins that had collapsed through the box, and now stay inside.
  const undoTrial = holdSizes(wrapper, sizes);
  const topMargin = gapsIn(area, inner)[0] - innerAbove;
  const bottomMargin = heightOf() - expectedHeight - topMargin - LEAST_PADDING;
  undoTrial();
  sizes.marginTop -= topMargin;
  sizes.paddingBottom -= Math.min(margin, bottomMargin);
  const cleanUps = [holdSizes(wrapper, sizes)];
  // A short page goes on below its body. Unlike padding, this gives way to content that arrives.
  const [, below] = gapsIn(area, wrapper);
  if (below >= 1 && canLengthen(wrapper)) {
    cleanUps.push(holdSizes(wrapper, { minHeight: styleInPx(wrapper, 'height') + below }));
  }
  return () => cleanUpAll(cleanUps);
}

/** Stretches a box towards an area's ends, with `inner` left where it is, until the result is called. */
export const stretch = (wrapper: Element, area: Area, inner: Element): CleanUp =>
  area.axis === 'x' ? stretchSideways(wrapper, area) : stretchDown(wrapper, area, inner);
