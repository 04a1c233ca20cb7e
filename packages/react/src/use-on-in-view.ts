import { type InViewHandle, type InViewOptions, inView, type Reading } from '@sightline/core/lite';
import { createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import type { UseInViewOptions } from './use-in-view';

function createOnInViewBinding() {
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

export const useInViewRef = (options: UseInViewOptions): ElementRef =>
  useBinding(useDefaults('inView', options), createOnInViewBinding).ref;

/**
 * Calls back when an element comes into view, and never renders. The callback may return a
 * clean-up, which runs when the element leaves the view or the page.
 */
export function useOnInView<Target extends Element = Element>(
  onEnter: (element: Target, reading: Reading) => unknown,
  options?: Omit<UseInViewOptions, 'onEnter'>,
): ElementRef<Target> {
  return useInViewRef({ ...options, onEnter } as UseInViewOptions);
}
