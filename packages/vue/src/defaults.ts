import type {
  InViewOptions,
  RevealOptions,
  ScrubOptions,
  TrackOptions,
} from '@sightline/core/lite';
import {
  type ComponentInternalInstance,
  getCurrentInstance,
  hasInjectionContext,
  type InjectionKey,
  inject,
  provide,
} from 'vue';
import type { ReactiveOptions } from './options';

/** Default options, by what takes them. Each may be a value, a ref or a getter. */
export interface Defaults<Reveal = RevealOptions> {
  /** For `v-reveal`, `v-reveal-group`, `useReveal` and `useRevealGroup`. */
  reveal?: ReactiveOptions<Reveal>;
  /** For `useInView`. */
  inView?: ReactiveOptions<InViewOptions>;
  /** For `useScrollProgress`. */
  progress?: ReactiveOptions<TrackOptions>;
  /** For `v-scrub` and `useScrub`. */
  scrub?: ReactiveOptions<ScrubOptions>;
}

/** The defaults in force, outermost first. */
export const DEFAULTS: InjectionKey<Defaults[]> = /* @__PURE__ */ Symbol('sightline');

/** Unlike `inject`, this serves a directive too, and sees what the component itself provides. */
export const defaultsOf = (instance: ComponentInternalInstance | undefined): Defaults[] =>
  (instance as { provides?: Record<symbol, Defaults[]> } | undefined)?.provides?.[DEFAULTS] ?? [];

function currentDefaults(): Defaults[] {
  const instance = getCurrentInstance();
  if (instance) return defaultsOf(instance);
  return hasInjectionContext() ? inject(DEFAULTS, []) : [];
}

/** The layers of defaults for a composable that is being set up. */
export const useDefaults = (kind: keyof Defaults): ReactiveOptions<object>[] =>
  currentDefaults().map((defaults) => defaults[kind]);

export function addDefaults(defaults: Defaults): void {
  provide(DEFAULTS, [...currentDefaults(), defaults]);
}
