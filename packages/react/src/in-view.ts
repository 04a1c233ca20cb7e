import { inView, type Reading } from '@sightline/core/lite';
import type { ElementType } from 'react';
import type { ElementRef } from './binding';
import {
  createInViewComponent,
  type InViewComponent,
  type InViewPropsOf,
} from './in-view-component';
import { type UseInViewOptions, type UseInViewResult, useInView } from './use-in-view';
import { useInViewRef } from './use-on-in-view';

export type InViewProps<As extends ElementType = 'div'> = InViewPropsOf<
  As,
  UseInViewOptions,
  UseInViewResult
>;

/**
 * Calls back when an element comes into view, and never renders. The callback may return a
 * clean-up, which runs when the element leaves the view or the page.
 */
export const useOnInView = <Target extends Element = Element>(
  onEnter: (element: Target, reading: Reading) => unknown,
  options?: Omit<UseInViewOptions, 'onEnter'>,
): ElementRef<Target> => useInViewRef(inView, { ...options, onEnter } as UseInViewOptions);

/**
 * `useInView` as a component. A function child gets its result and places the `ref`.
 * Any other children go in an element, and are not rendered again.
 */
export const InView: InViewComponent<UseInViewOptions, UseInViewResult> =
  /* @__PURE__ */ createInViewComponent(inView, useInView);
