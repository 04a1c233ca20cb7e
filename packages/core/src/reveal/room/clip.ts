import { pageOf, spanOf } from '../../sensor/geometry';
import { type Axis, containers, scrollRange } from '../../sensor/scrollers';
import { hold } from '../effects/hold';
import { type Area, clips } from './area';

const CLIPPABLE = /^(block|flex|grid|flow-root|list-item)$/;

/** A body with hidden overflow is a scroll lock, which a clip would keep up after its end. */
function canClip(element: Element): boolean {
  const { display, overflowY } = getComputedStyle(element);
  return CLIPPABLE.test(display) && overflowY !== 'hidden';
}

/** An ancestor that can cut an element's overflow off without hiding anything else. */
export function findClipper(element: Element, { axis, scroller, span }: Area): Element | undefined {
  if (!globalThis.CSS?.supports('overflow', 'clip')) return undefined;
  const root = element.ownerDocument.documentElement;
  const ancestors = containers(element).filter((node) => node !== root);
  const candidates = ancestors
    .slice(0, scroller === pageOf(element) ? undefined : ancestors.indexOf(scroller))
    .filter((node) => node !== scroller && canClip(node));
  const spansArea = (node: Element): boolean => {
    const { from, to } = spanOf(scroller, axis, node.getBoundingClientRect());
    return from < span.start + 1 && to > span.end + span.ahead - 1;
  };
  const outermost = candidates.at(-1);
  return (
    candidates.find((node) => clips.get(node)?.[axis] || spansArea(node)) ??
    (outermost && scrollRange(outermost, axis) <= 0 ? outermost : undefined)
  );
}

/** The body hands its overflow to the page, unless the root has its own. This gives the root that. */
function detachFromPage(body: Element): Animation[] {
  const root = body.ownerDocument.documentElement;
  if (getComputedStyle(root).overflow !== 'visible') return [];
  const { overflow } = getComputedStyle(body);
  return [
    hold(root, { overflow: overflow.replaceAll('visible', 'auto') }),
    hold(body, { overflow: 'visible' }),
  ];
}

/** Clips an ancestor's overflow on one axis, until all who asked have called the result. */
export function holdClip(clipper: Element, axis: Axis): () => void {
  const isBody = clipper === clipper.ownerDocument.body;
  const clip = clips.get(clipper) ?? { users: 0, holds: isBody ? detachFromPage(clipper) : [] };
  clips.set(clipper, clip);
  clip.users++;
  if (!clip[axis])
    clip.holds.push(hold(clipper, { [axis === 'x' ? 'overflowX' : 'overflowY']: 'clip' }));
  clip[axis] = true;
  return () => {
    if (--clip.users) return;
    clips.delete(clipper);
    for (const animation of clip.holds) animation.cancel();
  };
}
