/** Measures, and returns what to do about it once every reader has measured. */
export type Reader = (now: number) => () => void;

/** What is measured on each frame. */
export const readers = new Set<Reader>();

let asked = false;

/** Asks for one frame. Readers ask again for as long as their scroller moves. */
export function wake(): void {
  if (asked || !readers.size) return;
  asked = true;
  requestAnimationFrame(() => {
    asked = false;
    scrollTick();
  });
}

/**
 * Takes scroll readings now. Call it right after a smooth-scrolling library has moved the page, so
 * that readings do not trail by a frame: `lenis.on('scroll', scrollTick)`.
 */
export function scrollTick(): void {
  const now = performance.now();
  for (const react of [...readers].map((read) => read(now))) react();
}
