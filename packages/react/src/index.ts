// The build makes `./lite` from this file, by changing where core is imported from.
import { entranceProps, type RevealOptions, reveal, revealGroup } from '@sightline/core';
import type { ElementType, ReactElement } from 'react';
import type { Revealer } from '../../shared/core';
import { Provider, type ProviderProps } from './defaults';
import type { WithRefs } from './options';
import type { PolymorphicProps } from './polymorphic';
import { createRevealComponent } from './reveal-component';
import { type UseRevealResult, useRevealWith } from './use-reveal';

export * from './common';
export type { RevealOptions };
export type UseRevealOptions = WithRefs<RevealOptions>;
export type RevealProps<As extends ElementType = 'div'> = PolymorphicProps<As, UseRevealOptions>;
export type SightlineProviderProps = ProviderProps<RevealOptions>;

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
export const Reveal = /* @__PURE__ */ createRevealComponent<RevealOptions>(single, 'Reveal');

/** An element whose children reveal, including those added later. */
export const RevealGroup = /* @__PURE__ */ createRevealComponent<RevealOptions>(
  group,
  'RevealGroup',
);

/** Sets default options for a subtree. Nested providers merge. */
export const SightlineProvider: (props: SightlineProviderProps) => ReactElement = Provider;
