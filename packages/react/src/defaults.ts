import type {
  InViewOptions,
  RevealOptions,
  ScrubOptions,
  TrackOptions,
} from '@sightline/core/lite';
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';
import { merge, type WithRefs } from './options';

/** Default options, by the kind of hook or component that takes them. */
export interface Defaults<Reveal = RevealOptions> {
  /** For `useReveal`, `useRevealGroup`, `<Reveal>` and `<RevealGroup>`. */
  reveal?: WithRefs<Reveal> | undefined;
  /** For `useInView`, `useOnInView` and `<InView>`. */
  inView?: WithRefs<InViewOptions> | undefined;
  /** For `useScrollProgress`. */
  progress?: WithRefs<TrackOptions> | undefined;
  /** For `useScrub`. */
  scrub?: WithRefs<ScrubOptions> | undefined;
}

export type ProviderProps<Reveal> = Defaults<Reveal> & { children?: ReactNode };

const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({});

export const useDefaults = <Options extends object>(
  kind: keyof Defaults,
  options: Options | undefined,
): Options => merge(useContext(DefaultsContext)[kind] as Options | undefined, options);

export function Provider(props: ProviderProps<RevealOptions>): ReactElement {
  const { reveal, inView, progress, scrub, children } = props;
  const outer = useContext(DefaultsContext);
  const value = useMemo(
    () => ({
      reveal: merge(outer.reveal, reveal),
      inView: merge(outer.inView, inView),
      progress: merge(outer.progress, progress),
      scrub: merge(outer.scrub, scrub),
    }),
    [outer, reveal, inView, progress, scrub],
  );
  return createElement(DefaultsContext.Provider, { value }, children);
}
