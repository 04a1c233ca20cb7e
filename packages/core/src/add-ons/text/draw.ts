import { matchCase } from './case';
import { contextOf } from './context';
import { type Copy, copyOf, fit, type Opacities } from './copy';
import { layOver, shift } from './geometry';
import { layer } from './layer';
import { type Part, union } from './split';

/** The layers that move the parts, in turn. They outlive a drawing, so their animations go on. */
export type Movers = HTMLElement[];

/** Each has a parent that stands still. */
function addMover(stage: HTMLElement): HTMLElement {
  const mover = layer({ position: 'absolute', inset: '0' });
  stage.append(layer({}, mover));
  return mover;
}

/**
 * Lays a copy of each part over its original, in the mover of its turn. Any parts past the last
 * mover share it. Returns the copies, or `undefined` if they do not match.
 */
export function draw(
  parts: Part[],
  stage: HTMLElement,
  movers: Movers,
  opacities: Opacities,
): Copy[] | undefined {
  const copies = parts
    .flat()
    .map((piece, index, pieces) =>
      copyOf(piece, contextOf(piece, pieces[index - 1], pieces[index + 1]), opacities),
    );
  // They are measured on the stage itself, since the movers may be in motion.
  stage.append(...copies.map(({ frame }) => frame));
  matchCase(copies, stage);
  const isMatch = fit(copies);
  for (const { frame } of copies) frame.remove();
  if (!isMatch) return undefined;

  if (!movers.length) movers.push(...parts.map(() => addMover(stage)));
  const unplaced = [...copies];
  movers.forEach((mover, turn) => {
    const own = unplaced.splice(0, turn < movers.length - 1 ? parts[turn]?.length : Infinity);
    const box = union(own.map((copy) => copy.box));
    // Firefox draws a moving layer on whole pixels, so one that lay between two would end with a jump.
    box.x = Math.round(box.x);
    box.y = Math.round(box.y);
    layOver(mover.parentNode as HTMLElement, box);
    mover.replaceChildren(...own.map(({ frame }) => shift(frame, -box.x, -box.y)));
  });
  return copies;
}
