import { type Axis, scrollRange } from '../../sensor/scrollers';
import { lineage } from '../../shared/tree';
import { hold } from '../effects/hold';
import { movesOn, type Preset } from '../effects/presets';

/** The styles to hold on an ancestor for the length of a play. */
type Clip = [Element, { overflow: string }];

const holds: Animation[] = [];
let plays = 0;

/**
 * What would keep a preset from growing the scrollable area around an element: often nothing, or
 * else a clip on the outermost wrapper that has no overflow to lose. `undefined` if there is none.
 */
export function findClips(element: Element, preset: Preset, distance: number): Clip[] | undefined {
  const { body, documentElement: root } = element.ownerDocument;
  let clips: Clip[] | undefined;
  for (const node of lineage(element) as Element[]) {
    if (node === element || node.nodeType !== 1) continue;
    const { overflow, overflowX, overflowY } = getComputedStyle(node);
    // The body hands its overflow to the page, unless the root has one of its own.
    const standsForPage = node === body && getComputedStyle(root).overflow === 'visible';

    if (node === root || (overflow !== 'visible' && !standsForPage)) {
      const { bottom, height } = element.getBoundingClientRect();
      const top = node === root ? 0 : node.getBoundingClientRect().top;
      const isNearEnd = top + node.scrollHeight - node.scrollTop < bottom + height + distance;
      const grows = (axis: Axis, own: string): boolean =>
        movesOn(preset, axis) && !/hidden|clip/.test(own);
      return grows('x', overflowX) || (grows('y', overflowY) && isNearEnd) ? clips : [];
    }

    // A body with hidden overflow is a scroll lock, which has to stay the page's.
    const canClip = node.clientWidth && overflowY !== 'hidden';
    if (canClip && !scrollRange(node, 'x') && !scrollRange(node, 'y')) {
      clips = [[node, { overflow: 'clip' }]];
      if (standsForPage) clips.push([root, { overflow: 'auto' }]);
    }
  }
  return undefined;
}

/**
 * Holds clips until every play has called its result. One that starts meanwhile finds them in
 * place, and counts on them.
 */
export function holdClips(clips: Clip[] = []): () => void {
  for (const clip of clips) holds.push(hold(...clip));
  plays++;
  return () => {
    if (!--plays) for (const animation of holds.splice(0)) animation.cancel();
  };
}
