import { schedule } from '../../shared/scheduler';
import { waitForTurn } from './stagger';

interface Entrant {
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

/** The wait of each entrant, in ms. */
function staggerDelays(entrants: Entrant[]): Map<Element, number> {
  const delays = new Map<Element, number>();
  for (const group of new Set(entrants.map((entrant) => entrant.group))) {
    const members = entrants.filter((entrant) => entrant.group === group).sort(visualOrder);
    members.forEach((entrant, turn) => {
      delays.set(entrant.element, waitForTurn(turn, members.length, entrant.stagger));
    });
  }
  return delays;
}

interface Batch {
  entrants: Map<Element, Omit<Entrant, 'box'>>;
  delays?: Map<Element, number>;
}

let open: Batch | undefined;

/** Joins the elements that enter together. In the next read phase, the result gives its wait. */
export function joinStagger(element: Element, group: unknown, stagger: number): () => number {
  if (!open) {
    schedule('read', () => {
      open = undefined;
    });
  }
  open ??= { entrants: new Map() };
  const batch = open;
  batch.entrants.set(element, { element, group, stagger });
  return () => {
    batch.delays ??= staggerDelays(
      [...batch.entrants.values()].map((entrant) => ({
        ...entrant,
        box: entrant.element.getBoundingClientRect(),
      })),
    );
    return batch.delays.get(element) ?? 0;
  };
}
