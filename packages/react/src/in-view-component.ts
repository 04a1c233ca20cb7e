import type { InViewOptions } from '@sightline/core/lite';
import {
  createElement,
  type ElementType,
  forwardRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AnyInViewOptions, AnyReading, StartInView } from '../../shared/core';
import type { WithRefs } from './options';
import { type PolymorphicProps, type Props, split, useElement } from './polymorphic';
import { useInViewRef } from './use-on-in-view';

export type InViewPropsOf<As extends ElementType, Options, Result> =
  | (Options & { children: (view: Result) => ReactNode })
  | PolymorphicProps<As, Options & { children?: ReactNode }>;

export type InViewComponent<Options, Result> = <As extends ElementType = 'div'>(
  props: InViewPropsOf<As, Options, Result>,
) => ReactElement;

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

export function createInViewComponent<Options extends AnyInViewOptions<never>, Result>(
  inView: StartInView<Options, AnyReading>,
  useInView: (options: WithRefs<Options>) => Result,
): InViewComponent<WithRefs<Options>, Result> {
  const Rendered = ({ children, as: _, ...options }: Props): ReactNode =>
    (children as (view: Result) => ReactNode)(useInView(options as WithRefs<Options>));

  const Wrapped = forwardRef<Element, Props>((props, ref) => {
    const [options, rest] = split(props, (name) => Object.hasOwn(OPTIONS, name));
    return useElement(rest, useInViewRef(inView, options as WithRefs<Options>), ref);
  });

  return forwardRef<Element, Props>((props, ref) =>
    typeof props.children === 'function'
      ? createElement(Rendered, props)
      : createElement(Wrapped, { ...props, ref }),
  ) as InViewComponent<WithRefs<Options>, Result>;
}
