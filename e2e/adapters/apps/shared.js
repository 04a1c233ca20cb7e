export const initialProps = {
  mounted: true,
  /** Whether something reads layout before the reveals start. */
  readsLayout: false,
  active: false,
  duration: 60,
  once: true,
  disabled: false,
  label: 'first',
  /** The key of `#late`; 0 leaves it out. */
  late: 0,
  /** The key of `#scroller`. */
  scroller: 1,
  items: 3,
  rows: 3,
  themeDuration: 4321,
  /** Which page to show: 'page', 'article', 'landing' or 'scrubbed'. The rest is for the others. */
  view: 'page',
  faintest: 0,
  chapters: 3,
  line: 0,
  headline: 'Three small words',
  figure: '1,234',
};

export const range = (length) => Array.from({ length }, (_, index) => index + 1);

export function log(text) {
  window.calls.push(text);
}

/** An `onEnter` that logs, and returns a clean-up that logs. */
export function visit({ id }) {
  log(`enter ${id}`);
  return () => log(`clean up ${id}`);
}

export const statusOf = (measured, inView) => (measured ? (inView ? 'in' : 'out') : 'unknown');

/** A margin that is a new object in each render. `./mini` takes none. */
export const margin = () => (process.env.SIGHTLINE_ENTRY === 'mini' ? undefined : { bottom: -10 });
