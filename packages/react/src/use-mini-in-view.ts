// The binding that the other hooks share would alone take a third of this one's size budget. So this
// keeps its element in state, which costs a render at mount, and has no `pause` or `resume`.
import {
  type InViewHandle,
  type InViewOptions,
  type InViewReading,
  inView,
} from '@sightline/core/mini';
import { useEffect, useRef, useState } from 'react';
import { call } from '../../shared/callbacks';
import type { ElementRef } from './binding';
import { useDefaults } from './defaults';
import { isRef, type WithRefs } from './options';

export interface UseInViewResult<Target extends Element = Element> {
  ref: ElementRef<Target>;
  /** Until the element is measured: `initialInView`, or `false`. */
  inView: boolean;
  /** Whether `inView` has been measured. */
  measured: boolean;
  /** The observer entry of the last change. */
  entry: IntersectionObserverEntry | undefined;
}

/** Reports whether an element is in view, and renders again when that changes. */
export function useInView<Target extends Element = Element>(
  given?: WithRefs<InViewOptions>,
): UseInViewResult<Target> {
  const options = useDefaults('inView', given);
  const [element, ref] = useState<Element | null>(null);
  const [reading, setReading] = useState<InViewReading>();
  const handle = useRef<InViewHandle | null>(null);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the next effect applies later options.
  useEffect(() => {
    // Suspense gives back an element that may have had its one turn.
    if (!element || (options.once && reading?.inView && reading.entry?.target === element)) return;
    // It starts paused, with the user's own callbacks, so that core can check them.
    handle.current = inView(element, { ...options, skip: true } as InViewOptions);
    return handle.current.destroy;
  }, [element]);

  useEffect(() => {
    const show =
      (callback: InViewOptions['onChange']) =>
      (target: Element, next: InViewReading): void => {
        setReading(next);
        call(callback, target, next);
      };
    handle.current?.update(() => ({
      ...options,
      root: isRef(options.root) ? options.root.current : options.root,
      onMeasure: show(options.onMeasure),
      onChange: show(options.onChange),
    }));
    if (!element && !options.once && !options.skip) setReading(undefined);
  });

  return {
    ref,
    inView: reading?.inView ?? !!options.initialInView,
    measured: !!reading,
    entry: reading?.entry,
  };
}
