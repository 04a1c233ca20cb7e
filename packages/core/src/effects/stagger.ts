/** The longest that stagger makes an item wait, in ms, unless a single step is longer. */
const CAP = 1000;

export interface Entrant {
  element: Element;
  box: DOMRect;
  /** Entrants with the same group take turns. */
  group: unknown;
  stagger: number;
}

/** Rows from the top, and along each row in the writing direction. */
function visualOrder({ element, box: a }: Entrant, { box: b }: Entrant): number {
  const shared = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  if (shared < Math.min(a.height, b.height) / 2) return a.top - b.top;
  const isRtl = getComputedStyle(element.parentElement ?? element).direction === 'rtl';
  return isRtl ? b.right - a.right : a.left - b.left;
}

/** The wait of each entrant that has to wait its turn, in ms. */
export function staggerDelays(entrants: Entrant[]): Map<Entrant, number> {
  const delays = new Map<Entrant, number>();
  const staggered = entrants.filter(({ stagger }) => stagger);
  for (const group of new Set(staggered.map((entrant) => entrant.group))) {
    const members = staggered.filter((entrant) => entrant.group === group).sort(visualOrder);
    members.forEach((entrant, turn) => {
      const share = Math.max(CAP, entrant.stagger) / (members.length - 1);
      delays.set(entrant, turn * Math.min(entrant.stagger, share));
    });
  }
  return delays;
}
