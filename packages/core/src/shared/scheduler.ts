import { safely } from './report';

/**
 * `probe` asks what has never been styled, which any read would spoil. `read` measures. `write`
 * changes the page and calls the user's code.
 */
export type Phase = 'probe' | 'read' | 'write';

export type Task = () => void;

/** A job of several steps. It yields the phase in which its next step is to run. */
export type Steps<Result = void> = Generator<Phase, Result, void>;

const queues: Record<Phase, Set<Task>> = { probe: new Set(), read: new Set(), write: new Set() };
const nextFrame = new Set<Task>();
let isFlushDue = false;

/** Runs all that is due, phase by phase, so that any number of jobs cost one layout a round. */
export function flush(): void {
  const phases = Object.values(queues);
  while (phases.some((tasks) => tasks.size)) {
    for (const tasks of phases) {
      for (const task of tasks) {
        tasks.delete(task);
        safely(task);
      }
    }
  }
}

/** Runs a task in a microtask, and so before the next paint. Asking twice runs it once. */
export function schedule(phase: Phase, task: Task): void {
  queues[phase].add(task);
  if (isFlushDue) return;
  isFlushDue = true;
  queueMicrotask(() => {
    flush();
    isFlushDue = false;
  });
}

/** Runs a task in the read phase of the next frame. Asking twice runs it once. */
export function scheduleFrame(task: Task): void {
  if (!nextFrame.size) {
    requestAnimationFrame(() => {
      for (const due of nextFrame) queues.read.add(due);
      nextFrame.clear();
      flush();
    });
  }
  nextFrame.add(task);
}

/** Runs a job, from now. Returns a function that drops its remaining steps. */
export function runSteps(steps: Steps, onError?: () => void): () => void {
  let isDropped = false;
  function resume(): void {
    if (isDropped) return;
    const step = safely(() => steps.next());
    if (!step) onError?.();
    else if (!step.done) schedule(step.value, resume);
  }
  resume();
  return () => {
    isDropped = true;
  };
}
