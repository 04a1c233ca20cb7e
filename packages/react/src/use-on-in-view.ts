import type { InViewHandle, InViewOptions } from '@sightline/core/lite';
import { createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import type { WithRefs } from './options';

/** Core's `inView`, from any entry. */
export type StartInView = (element: Element, options: InViewOptions) => InViewHandle;

function createOnInViewBinding(inView: StartInView) {
  let last: { element: Element; handle: InViewHandle } | undefined;
  return createBinding<InViewOptions, InViewHandle>({
    start(element, options) {
      // Suspense gives back an element that may have had its one turn.
      if (options.once && last?.element === element && last.handle.reading?.inView) return;
      last = { element, handle: inView(element, options) };
      return last.handle;
    },
  });
}

/** Calls the callbacks among the options, and never renders. */
export const useInViewRef = (inView: StartInView, options: WithRefs<InViewOptions>): ElementRef =>
  useBinding(useDefaults('inView', options), () => createOnInViewBinding(inView)).ref;
