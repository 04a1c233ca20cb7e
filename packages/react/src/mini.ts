import {
  entranceProps,
  type InViewOptions,
  type InViewReading,
  inView,
  type RevealOptions,
  reveal,
  revealGroup,
} from '@sightline/core/mini';
import type { ElementType, ReactElement, ReactNode } from 'react';
import type { Revealer } from '../../shared/core';
import type { ElementRef } from './binding';
import { Provider } from './defaults';
import {
  createInViewComponent,
  type InViewComponent,
  type InViewPropsOf,
} from './in-view-component';
import type { WithRefs } from './options';
import type { PolymorphicProps } from './polymorphic';
import { createRevealComponent } from './reveal-component';
import { type UseInViewResult, useInView } from './use-mini-in-view';
import { useInViewRef } from './use-on-in-view';
import { type UseRevealResult as FullResult, useRevealWith } from './use-reveal';

export type {
  Bezier,
  EffectPlugin,
  EffectTiming,
  InViewOptions,
  InViewReading,
  PresetName,
  RevealOptions,
  RevealReading,
  RevealState,
  StartPose,
} from '@sightline/core/mini';
export type { Entrance } from '../../shared/reveal';
export type { RevealComponent } from './reveal-component';
export type {
  ElementRef,
  InViewComponent,
  InViewPropsOf,
  PolymorphicProps,
  UseInViewResult,
  WithRefs,
};
export { useInView };

export type UseRevealOptions = RevealOptions;
export type UseRevealResult<Target extends Element = Element> = Omit<
  FullResult<Target>,
  'pause' | 'resume'
>;
export type RevealProps<As extends ElementType = 'div'> = PolymorphicProps<As, UseRevealOptions>;
export type UseInViewOptions = WithRefs<InViewOptions>;
export type InViewProps<As extends ElementType = 'div'> = InViewPropsOf<
  As,
  UseInViewOptions,
  UseInViewResult
>;

export interface SightlineProviderProps {
  /** For `useReveal`, `useRevealGroup`, `<Reveal>` and `<RevealGroup>`. */
  reveal?: UseRevealOptions | undefined;
  /** For `useInView`, `useOnInView` and `<InView>`. */
  inView?: UseInViewOptions | undefined;
  children?: ReactNode;
}

const single: Revealer<RevealOptions> = { start: reveal, entranceProps };
const group: Revealer<RevealOptions> = { start: revealGroup, entranceProps, isGroup: true };

/** Reveals the element that gets the `ref` as it scrolls into view. */
export const useReveal = <Target extends Element = Element>(
  options?: UseRevealOptions,
): UseRevealResult<Target> => useRevealWith(single, options);

/** Reveals the children of the element that gets the `ref`, including those added later. */
export const useRevealGroup = <Target extends Element = Element>(
  options?: UseRevealOptions,
): UseRevealResult<Target> => useRevealWith(group, options);

/** An element that reveals as it scrolls into view. Props that are not options are passed on. */
export const Reveal = /* @__PURE__ */ createRevealComponent<UseRevealOptions>(single, 'Reveal');

/** An element whose children reveal, including those added later. */
export const RevealGroup = /* @__PURE__ */ createRevealComponent<UseRevealOptions>(
  group,
  'RevealGroup',
);

/**
 * Calls back when an element comes into view, and never renders. The callback may return a
 * clean-up, which runs when the element leaves the view or the page.
 */
export const useOnInView = <Target extends Element = Element>(
  onEnter: (element: Target, reading: InViewReading) => unknown,
  options?: Omit<UseInViewOptions, 'onEnter'>,
): ElementRef<Target> => useInViewRef(inView, { ...options, onEnter } as UseInViewOptions);

/**
 * `useInView` as a component. A function child gets its result and places the `ref`.
 * Any other children go in an element, and are not rendered again.
 */
export const InView: InViewComponent<UseInViewOptions, UseInViewResult> =
  /* @__PURE__ */ createInViewComponent(inView, useInView);

/** Sets default options for a subtree. Nested providers merge. */
export const SightlineProvider: (props: SightlineProviderProps) => ReactElement = Provider;
