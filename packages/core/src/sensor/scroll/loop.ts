import { flush, schedule, scheduleFrame, type Task } from '../../shared/scheduler';

/** Measures, and returns what to do about it in the write phase. */
export type Reader = (now: number) => Task;

/** What is measured on each frame. */
export const readers = new Set<Reader>();

function readAll(): void {
  const now = performance.now();
  for (const read of [...readers]) schedule('write', read(now));
}

/** Asks for one frame. Readers ask again for as long as their scroller moves. */
export function wake(): void {
  if (readers.size) scheduleFrame(readAll);
}

/**
 * Takes scroll readings now. Call it right after a smooth-scrolling library has moved the page, so
 * that readings do not trail by a frame: `lenis.on('scroll', scrollTick)`.
 */
export function scrollTick(): void {
  schedule('read', readAll);
  flush();
}
