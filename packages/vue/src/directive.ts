import type { RevealOptions as FullOptions } from '@sightline/core';
import type { PresetName } from '@sightline/core/lite';
import { type ObjectDirective, type ShallowRef, shallowRef } from 'vue';
import type { StartReveal } from '../../shared/core';
import { type AnyRevealOptions, asUnpainted, optionsOf } from '../../shared/reveal';
import { bind } from './binding';
import { defaultsOf } from './defaults';
import type { WithRefs } from './options';

/** An effect's name, options, or `false` to show the element without motion. */
export type RevealValue<Options> =
  PresetName | (string & {}) | WithRefs<Options> | boolean | null | undefined;

export type RevealDirective<Options> = ObjectDirective<Element, RevealValue<Options>>;

// Template types for what the plugin registers. They are the same for both entries.
declare module 'vue' {
  interface GlobalDirectives {
    vReveal: RevealDirective<FullOptions>;
    vRevealGroup: RevealDirective<FullOptions>;
  }
}

export function createDirective<Options extends AnyRevealOptions>(
  start: StartReveal<Options>,
): RevealDirective<Options> {
  const unpainted = new WeakSet<Element>();
  const mounted = new WeakMap<
    Element,
    { current: ShallowRef<RevealValue<Options>>; stop(): void }
  >();

  return {
    // The server's markup is plain, visible content.
    getSSRProps: () => ({}),
    beforeMount(element) {
      // Only an element that is being hydrated is in the document by now.
      if (!element.isConnected) unpainted.add(element);
    },
    mounted(element, { value, instance }) {
      const current = shallowRef(value);
      const defaults = defaultsOf(instance?.$).map(({ reveal }) => reveal);
      const { stop } = bind(element, [...defaults, () => optionsOf(current.value)], {
        start,
        adapt: (options: Options) => (unpainted.has(element) ? asUnpainted(options) : options),
      });
      mounted.set(element, { current, stop });
    },
    updated(element, { value }) {
      const own = mounted.get(element);
      if (own) own.current.value = value;
    },
    unmounted(element) {
      mounted.get(element)?.stop();
      mounted.delete(element);
    },
  };
}
