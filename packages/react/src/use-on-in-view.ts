import type { AnyInViewHandle, AnyInViewOptions, AnyReading, StartInView } from '../../shared/core';
import { type Binding, createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import type { WithRefs } from './options';

function createOnInViewBinding<Options extends AnyInViewOptions<never>>(
  inView: StartInView<Options, AnyReading>,
) {
  let last: { element: Element; handle: AnyInViewHandle<Options, AnyReading> } | undefined;
  return createBinding({
    start(element, options: Options) {
      // Suspense gives back an element that may have had its one turn.
      if (options.once && last?.element === element && last.handle.reading?.inView) return;
      last = { element, handle: inView(element, options) };
      return last.handle;
    },
  });
}

/** Calls the callbacks among the options, and never renders. */
export const useInViewRef = <Options extends AnyInViewOptions<never>>(
  inView: StartInView<Options, AnyReading>,
  options: WithRefs<Options>,
): ElementRef =>
  useBinding<Options, Binding<Options>>(useDefaults('inView', options), () =>
    createOnInViewBinding(inView),
  ).ref;
