import {
  type Direction,
  type InViewHandle,
  type InViewOptions,
  inView,
  type Reading,
} from '@sightline/core/lite';
import { useState } from 'react';
import { call } from '../../shared/callbacks';
import { createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import type { WithRefs } from './options';

export type UseInViewOptions = WithRefs<InViewOptions>;

export interface UseInViewResult<Target extends Element = Element> {
  ref: ElementRef<Target>;
  /** Until the element is measured: the first render's `initialInView`, or `false`. */
  inView: boolean;
  /** Whether `inView` has been measured. If you read it, the first measurement causes a render. */
  readonly measured: boolean;
  /** The part in view at the last change, 0 to 1. */
  ratio: number;
  /** The way the scroller was moving at the last change. */
  direction: Direction;
  /** The observer entry of the last change. */
  entry: IntersectionObserverEntry | undefined;
  /** Stops observing, and keeps the last value. */
  pause(): void;
  /** Measures afresh after the next render. If the element is in view then, `onEnter` fires. */
  resume(): void;
}

/** In an object, so that the same reading can be set again to ask for a commit. */
type View = { reading?: Reading | undefined };

const STILL: Direction = { vertical: undefined, horizontal: undefined };

function createInViewBinding(setView: (view: View) => void, initialInView: boolean) {
  let latest: InViewOptions;
  let shown: Reading | undefined;
  let seen: Element | undefined;
  let isRead = false;
  let isPaused = false;

  function show(reading: Reading | undefined): void {
    if (reading !== shown) setView({ reading });
    shown = reading;
  }

  function onMeasure(element: Element, reading: Reading): void {
    // An element that starts out of view changes nothing that was rendered.
    if (isRead || shown || reading.inView) show(reading);
    call(latest.onMeasure, element, reading);
  }

  function onChange(element: Element, reading: Reading): void {
    if (reading.inView) seen = element;
    show(reading);
    call(latest.onChange, element, reading);
  }

  const binding = createBinding<InViewOptions, InViewHandle>({
    adapt(options) {
      latest = options;
      return { ...options, initialInView, skip: isPaused || options.skip, onMeasure, onChange };
    },
    // Suspense gives back an element that may have had its one turn.
    start: (element, options) =>
      options.once && element === seen ? undefined : inView(element, options),
    // Another element keeps the value until it is measured: no flicker, and no loop in
    // `inView ? <A> : <B>`.
    emptied({ once, skip }) {
      if (!once && !skip && !isPaused) show(undefined);
    },
  });

  return Object.assign(binding, {
    initialInView,
    isMeasured(): boolean {
      isRead = true;
      return !!(shown ?? binding.handle?.reading);
    },
    pause(): void {
      isPaused = true;
      binding.handle?.update({ skip: true });
    },
    resume(): void {
      if (!isPaused) return;
      isPaused = false;
      binding.stop();
      // Rows added in the same batch are then in place before it measures.
      setView({ reading: shown });
    },
  });
}

/** Reports whether an element is in view, and renders again when that changes. */
export function useInView<Target extends Element = Element>(
  options?: UseInViewOptions,
): UseInViewResult<Target> {
  const [{ reading }, setView] = useState<View>({});
  const merged = useDefaults('inView', options);
  const binding = useBinding(merged, () => createInViewBinding(setView, !!merged.initialInView));
  return {
    ref: binding.ref,
    inView: reading?.inView ?? binding.initialInView,
    get measured() {
      return binding.isMeasured();
    },
    ratio: reading?.ratio ?? 0,
    direction: reading?.direction ?? STILL,
    entry: reading?.entry,
    pause: binding.pause,
    resume: binding.resume,
  };
}
