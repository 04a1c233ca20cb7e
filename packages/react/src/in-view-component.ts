import type { InViewOptions } from '@sightline/core/lite';
import {
  createElement,
  type ElementType,
  forwardRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { type PolymorphicProps, type Props, split, useElement } from './polymorphic';
import { type UseInViewOptions, type UseInViewResult, useInView } from './use-in-view';
import { useInViewRef } from './use-on-in-view';

type RenderProps = UseInViewOptions & { children: (view: UseInViewResult) => ReactNode };

export type InViewProps<As extends ElementType = 'div'> =
  RenderProps | PolymorphicProps<As, UseInViewOptions & { children?: ReactNode }>;

// Typed so that a new option in core fails the build until it is listed.
const OPTIONS: Record<keyof InViewOptions, 1> = {
  root: 1,
  rootMargin: 1,
  scrollMargin: 1,
  threshold: 1,
  once: 1,
  skip: 1,
  initialInView: 1,
  fallbackInView: 1,
  trackVisibility: 1,
  delay: 1,
  dwell: 1,
  onChange: 1,
  onEnter: 1,
  onLeave: 1,
  onMeasure: 1,
};

const Rendered = ({ children, as: _, ...options }: RenderProps & { as?: unknown }): ReactNode =>
  children(useInView(options));

const Wrapped = /* @__PURE__ */ forwardRef<Element, Props>((props, ref) => {
  const [options, rest] = split(props, OPTIONS);
  return useElement(rest, useInViewRef(options), ref);
});

/**
 * `useInView` as a component. A function child gets its result and places the `ref`.
 * Any other children go in an element, and are not rendered again.
 */
export const InView = /* @__PURE__ */ forwardRef<Element, Props>((props, ref) =>
  typeof props.children === 'function'
    ? createElement(Rendered, props as unknown as RenderProps)
    : createElement(Wrapped, { ...props, ref }),
) as <As extends ElementType = 'div'>(props: InViewProps<As>) => ReactElement;
