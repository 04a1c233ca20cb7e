import type { RevealOptions as FullOptions } from '@sightline/core';
import type { PresetName } from '@sightline/core/lite';
import type { DirectiveBinding, ObjectDirective } from 'vue';
import type { EntranceProps, Revealer } from '../../shared/core';
import { withoutMotion } from '../../shared/motion-props';
import { type AnyRevealOptions, asUnpainted, optionsOf, spreadable } from '../../shared/reveal';
import { bind } from './binding';
import { bindingHooks, defaultsFor } from './directive-hooks';
import { valuesOf, type WithRefs } from './options';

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

export function createDirective<Options extends AnyRevealOptions>({
  start,
  entranceProps,
  isGroup,
}: Revealer<Options>): RevealDirective<Options> {
  /** For each element that came from the server, the custom properties that it was given there. */
  const served = new WeakMap<Element, EntranceProps['style']>();

  function adapt(merged: Options, element: Element): Options {
    const options = withoutMotion(merged, element);
    return served.has(element) ? options : asUnpainted(options);
  }

  function entranceOf(binding: DirectiveBinding<RevealValue<Options>>): EntranceProps {
    const layers = [...defaultsFor('reveal', binding), optionsOf(binding.value)];
    return entranceProps(valuesOf(layers), isGroup);
  }

  const hooks = bindingHooks<RevealValue<Options>>('reveal', optionsOf, (element, layers) =>
    bind(element, layers, { start, adapt }),
  );

  return {
    ...hooks,
    getSSRProps: (binding) => spreadable(entranceOf(binding)),
    // With this hook, Vue does not take the server's custom properties for a mismatch of `style`.
    created(element, binding) {
      // Only an element that is being hydrated is in the document by now.
      if (element.isConnected) served.set(element, entranceOf(binding).style);
    },
    updated(element, binding) {
      hooks.updated(element, binding);
      // A `:style` that is a string replaces the whole attribute, which would cut the play short.
      for (const [name, value] of Object.entries(served.get(element) ?? {})) {
        (element as HTMLElement).style.setProperty(name, value);
      }
    },
  };
}
