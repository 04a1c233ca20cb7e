import { safely } from '../shared/report';
import { type Entrant, staggerDelays } from './stagger';

type Step = () => void;

export interface Cue extends Omit<Entrant, 'box'> {
  /** Reads; returns a step that writes, which returns a step that reads the outcome. */
  prepare(box: DOMRect, wait: number): () => Step;
  /** It could not be started. */
  fail(): void;
}

const cues = new Set<Cue>();

function flush(): void {
  const entrants = [...cues].map((cue) => ({ ...cue, box: cue.element.getBoundingClientRect() }));
  const delays = staggerDelays(entrants);
  cues.clear();
  const writes = entrants.map((entrant) =>
    safely(entrant.prepare, entrant.box, delays.get(entrant) ?? 0),
  );
  const checks = writes.map((write) => safely(write));
  entrants.forEach(({ fail }, index) => {
    (checks[index] ?? fail)();
  });
}

/** Starts a play along with all others asked for in this task, for one layout and one stagger. */
export function enqueue(cue: Cue): () => void {
  if (!cues.size) queueMicrotask(flush);
  cues.add(cue);
  return () => cues.delete(cue);
}
