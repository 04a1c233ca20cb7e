import { useEffect, useLayoutEffect, useState } from 'react';
import { exposeBadCallbacks } from '../../shared/callbacks';
import type { Handle } from '../../shared/core';
import { isSame, resolve, type WithRefs } from './options';

/** A stable callback ref. It can be merged with others, and called from an inline one. */
export type ElementRef<Target extends Element = Element> = (element: Target | null) => void;

/** What differs from one hook to the next. */
interface Behaviour<Options, Made> {
  /** Calls core. */
  start(element: Element, options: Options): Made | undefined;
  /** Adds the hook's own options to the user's. */
  adapt?(options: Options, element: Element): Options;
  /** The ref has moved to an element or to none, and the handle has followed it. */
  moved?(): void;
  /** There is no element, under these options. It may be told so again. */
  emptied?(options: WithRefs<Options>): void;
  /** The ref and the options have been read. `again` reads them afresh. */
  synced?(again: () => void, options: WithRefs<Options>, element: Element | null): void;
  /** Whether to hold on to an element that React has taken out of the ref. */
  keeps?(element: Element): boolean;
}

/** Keeps one core handle in step with a ref and with the options of the last commit. */
export interface Binding<Options, Made = unknown> {
  ref: ElementRef;
  handle?: Made | undefined;
  commit(options: WithRefs<Options>): void;
  /** Catches up with the ref. */
  settle(): void;
  /** Lets go of an element that has left the document. */
  sweep(): void;
  /** Destroys the handle, so that the next commit makes a new one. */
  stop(): void;
}

const jobs = new Set<() => void>();

/** Runs a job once the commit is over. A microtask for each row of a long list would be felt. */
export function later(job: () => void): void {
  if (!jobs.size) queueMicrotask(runJobs);
  jobs.add(job);
}

function runJobs(): void {
  const due = [...jobs];
  jobs.clear();
  for (const job of due) job();
}

export function createBinding<Options, Made extends Handle<Options>>({
  start,
  adapt = (options) => options,
  moved,
  emptied,
  synced,
  keeps,
}: Behaviour<Options, Made>): Binding<Options, Made> {
  let wanted: Element | null = null;
  let bound: Element | null = null;
  let applied: Options | undefined;
  let given: WithRefs<Options> | undefined;

  /** Returns whether the options were complete. */
  function sync(): boolean {
    const options = given && resolve(given);
    const previous = bound;
    if (bound && bound !== wanted && (wanted || !keeps?.(bound))) binding.stop();
    const element = bound ?? wanted;
    if (element && options && !(bound && isSame(options, applied))) {
      applied = options;
      const adapted = adapt(options, element);
      if (bound) binding.handle?.update(() => adapted);
      else {
        bound = element;
        binding.handle = start(element, adapted);
      }
      if (__DEV__) exposeBadCallbacks(binding.handle, options, adapted);
    }
    if (bound !== previous) moved?.();
    if (given && !bound) emptied?.(given);
    if (given) synced?.(sync, given, element);
    return !!options;
  }

  const binding: Binding<Options, Made> = {
    // React empties and refills an inline ref in each commit, and any ref in StrictMode. So this
    // only takes note, and what counts is where the ref stands after the commit.
    ref(element) {
      wanted = element;
      later(binding.settle);
    },
    commit(options) {
      given = options;
      // An ancestor's ref is filled after its children's layout effects.
      if (!sync()) later(sync);
    },
    settle() {
      if (!wanted || wanted !== bound) sync();
    },
    sweep() {
      if (!bound?.isConnected) binding.settle();
    },
    stop() {
      binding.handle?.destroy();
      binding.handle = undefined;
      bound = null;
    },
  };
  return binding;
}

// React 18 warns of a layout effect on the server.
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Makes a binding once, and gives it each commit's options. */
export function useBinding<Options, Own extends Binding<Options>>(
  options: WithRefs<Options>,
  create: () => Own & Binding<Options>,
): Own {
  const [binding] = useState(create);
  useCommitEffect(() => binding.commit(options));
  // Sooner than the microtask, so that a test's `act()` covers mounting and unmounting.
  useEffect(() => {
    binding.settle();
    return binding.sweep;
  }, [binding]);
  return binding;
}
