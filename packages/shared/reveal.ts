import type { EntranceProps } from './core';

/** The options of a reveal that the bindings read or replace. */
export interface AnyRevealOptions {
  initial?: string | undefined;
}

/** The options that a directive's value stands for, when it is no object. */
export interface Shorthand extends AnyRevealOptions {
  effect?: string | undefined;
  disabled?: boolean | undefined;
  initial?: undefined;
}

/** Reads a directive's value: an effect's name, options, or `false` for no motion. */
export function optionsOf<Options extends object>(
  value: Options | string | boolean | null | undefined,
): Options | Shorthand {
  if (typeof value === 'object') return value ?? {};
  return typeof value === 'boolean' ? { disabled: !value || undefined } : { effect: value };
}

/** The options for an element that is known not to have been painted, nor to come from a server. */
export const asUnpainted = <Options extends AnyRevealOptions>(options: Options): Options =>
  ['auto', 'load'].includes(options.initial ?? 'auto')
    ? { ...options, initial: 'animate' }
    : options;

/** Attributes to spread on an element. There is a `style` only if it has something in it. */
export type Entrance<Style = Record<string, string>> = {
  [attribute: `data-${string}`]: string;
  style?: Style;
};

export const spreadable = ({ attributes, style }: EntranceProps): Entrance =>
  Object.keys(style).length ? { ...attributes, style } : attributes;
