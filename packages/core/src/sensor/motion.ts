import { lineage } from '../shared/tree';
import type { Direction } from './types';
import { mainMove, type Pace, REST, timeFrame } from './velocity';

/** How a scroller last moved. */
export interface Motion extends Pace {
  /** The length of the last step, in px. */
  step: number;
  direction: Direction;
}

/** Hears the motion of what scrolled. It gets none when the step is unknown, or on a resize. */
export type MoveListener = (motion?: Motion) => void;

/** Who listens to each document and shadow root. */
const trees = new Map<Node, { users: number; listeners: Set<MoveListener> }>();
let motions = new WeakMap<Node, Motion>();
/** What `motionAround` found for the children of a node. It holds until the next step. */
let latestIn: WeakMap<Node, Motion> | undefined;

/** Takes the offset of a scroller (an element or a document), and notes any step since last time. */
export function sample(scroller: Node, time: number): Motion {
  const box = (scroller as Document).scrollingElement ?? (scroller as Element);
  const { scrollLeft: x = 0, scrollTop: y = 0 } = box;
  const motion = motions.get(scroller) ?? {
    x,
    y,
    time: -REST,
    step: 0,
    stride: 0,
    speed: 0,
    direction: { vertical: undefined, horizontal: undefined },
  };
  const dx = x - motion.x;
  const dy = y - motion.y;
  if (dx || dy) {
    const move = mainMove(dx, dy);
    const step = Math.abs(move);
    const isJump = step >= (move === dy ? box.clientHeight : box.clientWidth);
    const { vertical, horizontal } = motion.direction;
    Object.assign(motion, {
      x,
      y,
      time,
      step,
      stride: isJump || time - motion.time >= REST ? 0 : move,
      direction: {
        vertical: dy ? (dy > 0 ? 'down' : 'up') : vertical,
        horizontal: dx ? (dx > 0 ? 'right' : 'left') : horizontal,
      },
    });
    latestIn = undefined;
  }
  motions.set(scroller, motion);
  return motion;
}

/** The motion of whichever scroller around the element moved last. */
export function motionAround(element: Element): Motion {
  const parent = element.parentNode ?? element;
  const motion =
    latestIn?.get(parent) ??
    lineage(parent)
      .map((node) => motions.get(node) ?? sample(node, 0))
      .reduce((latest, other) => (other.time > latest.time ? other : latest));
  latestIn ??= new WeakMap();
  latestIn.set(parent, motion);
  return motion;
}

function moved({ type, target, currentTarget, timeStamp }: Event): void {
  const known = motions.has(target as Node);
  const motion = type === 'scroll' ? sample(target as Node, timeStamp) : undefined;
  if (motion) timeFrame(motion);
  const tree = (currentTarget as Window).document ?? currentTarget;
  for (const listener of [...(trees.get(tree)?.listeners ?? [])])
    listener(known ? motion : undefined);
}

function wire(tree: Node, method: 'addEventListener' | 'removeEventListener'): void {
  tree[method]('scroll', moved, { capture: true, passive: true } as AddEventListenerOptions);
  (tree as Document).defaultView?.[method]('resize', moved);
}

function join(tree: Node, listener: MoveListener | undefined): void {
  const shared = trees.get(tree) ?? { users: 0, listeners: new Set() };
  if (listener) shared.listeners.add(listener);
  if (shared.users++) return;
  trees.set(tree, shared);
  wire(tree, 'addEventListener');
}

function leave(tree: Node, listener: MoveListener | undefined): void {
  const shared = trees.get(tree);
  shared?.listeners.delete(listener as MoveListener);
  if (!shared || --shared.users) return;
  wire(tree, 'removeEventListener');
  trees.delete(tree);
  if (trees.size) return;
  // Offsets go stale while nobody listens.
  motions = new WeakMap();
  latestIn = undefined;
}

/**
 * Keeps the motions around an element up to date, and calls any listener on each scroll or resize.
 * Scroll events do not leave a shadow root, so each tree around the element has one capturing
 * listener, shared by all callers. Give each call a listener of its own.
 */
export function onMove(element: Element, listener?: MoveListener): () => void {
  const shadowRoots = lineage(element).filter((node) => node.nodeType > 9);
  let joined = [element.ownerDocument, ...shadowRoots];
  for (const tree of joined) join(tree, listener);
  return () => {
    for (const tree of joined) leave(tree, listener);
    joined = [];
  };
}
