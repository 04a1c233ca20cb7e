import { getCurrentScope, onScopeDispose, watchPostEffect } from 'vue';
import { exposeBadCallbacks } from '../../shared/callbacks';
import type { Handle } from '../../shared/core';
import { type ReactiveOptions, resolve } from './options';
import { elementOf, type MaybeTarget } from './target';

/** What differs from one composable to the next. */
interface Behaviour<Options, Made> {
  /** Calls core. */
  start(element: Element, options: Options): Made;
  /** Adds the composable's own options to the user's. */
  adapt?(options: Options, element: Element): Options;
  /** The target has become another element or none, and the handle has followed it. */
  moved?(): void;
  /** There is no element. It runs again when an option changes. */
  emptied?(): void;
}

export interface Binding<Made> {
  handle: Made | undefined;
  /** Destroys the handle, so that the next run makes a new one. */
  release(): void;
  /** Ends it for good. The surrounding scope does so by itself. */
  stop(): void;
}

/** Keeps one core handle in step with a target and options. On a server it never runs. */
export function bind<Options, Made extends Handle<Options>>(
  target: MaybeTarget,
  layers: ReactiveOptions<object>[],
  { start, adapt = (options) => options, moved, emptied }: Behaviour<Options, Made>,
): Binding<Made> {
  let bound: Element | undefined;
  const binding: Binding<Made> = {
    handle: undefined,
    release() {
      binding.handle?.destroy();
      binding.handle = bound = undefined;
    },
    stop() {
      stopWatching();
      binding.release();
    },
  };

  // After the DOM is patched and every template ref is filled, but before the paint.
  const stopWatching = watchPostEffect(() => {
    if (typeof document === 'undefined') return;
    const element = elementOf(target);
    const options = resolve<Options>(layers);
    const previous = bound;
    if (element !== bound) binding.release();
    if (element && options) {
      const adapted = adapt(options, element);
      if (binding.handle) binding.handle.update(() => adapted);
      else binding.handle = start(element, adapted);
      if (__DEV__) exposeBadCallbacks(binding.handle, options, adapted);
      bound = element;
    }
    if (bound !== previous) moved?.();
    if (!bound) emptied?.();
  });
  if (getCurrentScope()) onScopeDispose(binding.release);
  return binding;
}
