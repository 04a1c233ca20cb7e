// The record of what is clipped, and the styles that follow from it.
import type { Axis } from '../../sensor/scrollers';
import { holdFor } from './hold';

export type CleanUp = () => void;

/** An ancestor's overflow that Sightline is clipping, on the axes that are set. */
export interface Clip extends Partial<Record<Axis, boolean>> {
  users: number;
  /** What undoes the held `overflow`. */
  overflow: CleanUp[];
  /** What undoes any stretching. */
  stretches: CleanUp[];
}

export const clips = new Map<Element, Clip>();

export function cleanUpAll(cleanUps: CleanUp[]): void {
  for (const cleanUp of cleanUps.splice(0)) cleanUp();
}

/** Holds the `overflow` that a clip calls for, in place of any that it held before. */
export function holdOverflow(wrapper: Element, clip: Clip): void {
  const { body, documentElement: root } = wrapper.ownerDocument;
  const { overflow: undo } = clip;
  cleanUpAll(undo);
  if (!clip.x && !clip.y) return;

  // The body hands its overflow to the page, unless the root has its own. So the root gets a copy.
  if (wrapper === body && getComputedStyle(root).overflow === 'visible') {
    const overflow = getComputedStyle(body).overflow.replaceAll('visible', 'auto');
    undo.push(holdFor(root, { overflow }), holdFor(body, { overflow: 'visible' }));
    // A scroll lock that comes in mid-play needs a new copy.
    const locks = new MutationObserver(() => holdOverflow(wrapper, clip));
    for (const node of [root, body]) locks.observe(node, { attributes: true });
    undo.push(() => locks.disconnect());
  }
  if (clip.x) undo.push(holdFor(wrapper, { overflowX: 'clip' }));
  if (clip.y) undo.push(holdFor(wrapper, { overflowY: 'clip' }));
}
