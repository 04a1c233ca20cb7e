import type { RevealOptions as FullOptions } from '@sightline/core';
import type { PresetName } from '@sightline/core/lite';
import type { ObjectDirective } from 'vue';
import type { StartReveal } from '../../shared/core';
import { withoutMotion } from '../../shared/motion-props';
import { type AnyRevealOptions, asUnpainted, optionsOf } from '../../shared/reveal';
import { bind } from './binding';
import { bindingHooks } from './directive-hooks';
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

  function adapt(merged: Options, element: Element): Options {
    const options = withoutMotion(merged, element);
    return unpainted.has(element) ? asUnpainted(options) : options;
  }

  return {
    ...bindingHooks<RevealValue<Options>>('reveal', optionsOf, (element, layers) =>
      bind(element, layers, { start, adapt }),
    ),
    beforeMount(element) {
      // Only an element that is being hydrated is in the document by now.
      if (!element.isConnected) unpainted.add(element);
    },
  };
}
