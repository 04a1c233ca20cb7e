import type {
  InViewOptions,
  RevealOptions,
  ScrubOptions,
  TrackOptions,
} from '@sightline/core/lite';
import type { Bound } from './action';

/** Default options, by the directive that takes them. */
export interface Defaults<Reveal = RevealOptions> {
  /** For `reveal` and `revealGroup`. */
  reveal?: Reveal | undefined;
  inView?: InViewOptions | undefined;
  progress?: TrackOptions | undefined;
  scrub?: ScrubOptions | undefined;
}

// An action cannot read Svelte's context, so defaults follow the DOM.
const scopes = new WeakMap<Node, Defaults>();

/** Every bound element, by what applies its options again. */
export const followers = new Map<() => void, Element>();

/** Lays options over the defaults around an element. An `undefined` one keeps its default. */
export function withDefaults<Options extends object>(
  kind: keyof Defaults,
  element: Element,
  own: Options | undefined,
): Options {
  const layers: (object | undefined)[] = [own];
  for (let node: Node | null = element; node; node = node.parentNode) {
    layers.unshift(scopes.get(node)?.[kind]);
  }
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

export function bindDefaults(scope: Element, initial: Defaults | undefined): Bound<Defaults> {
  function update(defaults: Defaults = {}): void {
    scopes.set(scope, defaults);
    // Children's actions run before their parent's.
    for (const [refresh, element] of followers) if (scope.contains(element)) refresh();
  }
  update(initial);
  return { update, destroy: () => scopes.delete(scope) };
}
