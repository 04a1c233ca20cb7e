import { lineage } from '../shared/tree';
import type { Direction } from './types';

/** How a scroller last moved. */
export interface Motion {
  x: number;
  y: number;
  time: number;
  /** The length of the last step, in px. */
  step: number;
  /** Px/s at the last step. Use `velocityOf`, which knows that it runs out. */
  speed: number;
  direction: Direction;
}

/** Hears the motion of what scrolled. It gets none when the step is unknown, or on a resize. */
export type MoveListener = (motion?: Motion) => void;

/** A scroller that has not moved for this many ms is at rest. */
export const REST = 100;

const trees = new Map<Node, { users: number; listeners: Set<MoveListener> }>();
let motions = new WeakMap<Node, Motion>();

/** Takes the offset of a scroller (an element or a document), and notes any step since last time. */
export function sample(scroller: Node, time: number): Motion {
  const box = (scroller as Document).scrollingElement ?? (scroller as Element);
  const { scrollLeft: x = 0, scrollTop: y = 0 } = box;
  const motion = motions.get(scroller) ?? {
    x,
    y,
    time: -REST,
    step: 0,
    speed: 0,
    direction: { vertical: undefined, horizontal: undefined },
  };
  const dx = x - motion.x;
  const dy = y - motion.y;
  if (dx || dy) {
    const move = Math.abs(dx) > Math.abs(dy) ? dx : dy;
    const step = Math.abs(move);
    const elapsed = time - motion.time;
    const speed = (move * 1000) / elapsed;
    // A first step has no duration, and one longer than the scroller is a jump: neither is speed.
    const steady =
      elapsed > 0 && elapsed < REST && step < (move === dy ? box.clientHeight : box.clientWidth);
    const { vertical, horizontal } = motion.direction;
    Object.assign(motion, {
      x,
      y,
      time,
      step,
      // Smoothing starts afresh at a turn, so that the sign always agrees with the direction.
      speed: steady ? (speed * motion.speed > 0 ? (speed + 2 * motion.speed) / 3 : speed) : 0,
      direction: {
        vertical: dy ? (dy > 0 ? 'down' : 'up') : vertical,
        horizontal: dx ? (dx > 0 ? 'right' : 'left') : horizontal,
      },
    });
  }
  motions.set(scroller, motion);
  return motion;
}

export const velocityOf = (motion: Motion, now: number): number =>
  now - motion.time < REST ? motion.speed : 0;

/** The motion of whichever scroller around the element moved last. */
export const motionAround = (element: Element): Motion =>
  lineage(element.parentNode ?? element)
    .map((node) => motions.get(node) ?? sample(node, 0))
    .reduce((latest, motion) => (motion.time > latest.time ? motion : latest));

function moved({ type, target, currentTarget, timeStamp }: Event): void {
  const known = motions.has(target as Node);
  const motion = type === 'scroll' ? sample(target as Node, timeStamp) : undefined;
  const tree = (currentTarget as Window).document ?? currentTarget;
  for (const listener of [...(trees.get(tree)?.listeners ?? [])])
    listener(known ? motion : undefined);
}

function wire(tree: Node, method: 'addEventListener' | 'removeEventListener'): void {
  tree[method]('scroll', moved, { capture: true, passive: true } as AddEventListenerOptions);
  (tree as Document).defaultView?.[method]('resize', moved);
}

/**
 * Keeps the motions around an element up to date, and calls any listener on each scroll or resize.
 * Scroll events do not leave a shadow root, so each tree around the element has one capturing
 * listener, shared by all callers. Give each call a listener of its own.
 */
export function onMove(element: Element, listener?: MoveListener): () => void {
  const own = new Set(lineage(element).filter((node) => node.nodeType > 8));
  const stops = [...own.add(element.ownerDocument)].map((tree) => {
    const shared = trees.get(tree) ?? { users: 0, listeners: new Set() };
    if (!shared.users++) wire(tree, 'addEventListener');
    if (listener) shared.listeners.add(listener);
    trees.set(tree, shared);
    return () => {
      shared.listeners.delete(listener as MoveListener);
      if (--shared.users) return;
      wire(tree, 'removeEventListener');
      trees.delete(tree);
      // Offsets go stale while nobody listens.
      if (!trees.size) motions = new WeakMap();
    };
  });
  return () => {
    for (const stop of stops.splice(0)) stop();
  };
}
