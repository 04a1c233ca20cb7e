import type { RevealOptions as FullOptions } from '@sightline/core';
import type { PresetName, RevealHandle, RevealOptions } from '@sightline/core/lite';
import { type ObjectDirective, type ShallowRef, shallowRef } from 'vue';
import { bind } from './binding';
import { defaultsOf } from './defaults';
import type { WithRefs } from './options';
import { asUnpainted, type StartReveal } from './use-reveal';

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

function optionsOf(value: RevealValue<RevealOptions>): WithRefs<RevealOptions> {
  if (typeof value === 'object') return value ?? {};
  return typeof value === 'boolean' ? { disabled: !value || undefined } : { effect: value };
}

export function createDirective<Options>(start: StartReveal): RevealDirective<Options> {
  const unpainted = new WeakSet<Element>();
  const mounted = new WeakMap<
    Element,
    { current: ShallowRef<RevealValue<RevealOptions>>; stop(): void }
  >();

  const directive: RevealDirective<RevealOptions> = {
    // The server's markup is plain, visible content.
    getSSRProps: () => ({}),
    beforeMount(element) {
      // Only an element that is being hydrated is in the document by now.
      if (!element.isConnected) unpainted.add(element);
    },
    mounted(element, { value, instance }) {
      const current = shallowRef(value);
      const defaults = defaultsOf(instance?.$).map(({ reveal }) => reveal);
      const { stop } = bind<RevealOptions, RevealHandle>(
        element,
        [...defaults, () => optionsOf(current.value)],
        { start, adapt: (options) => (unpainted.has(element) ? asUnpainted(options) : options) },
      );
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
  return directive as RevealDirective<Options>;
}
