import type { RefObject } from 'react';

/** Options in which `root`, `anchor` and `subject` may also be ref objects. */
export type WithRefs<Options> = {
  [Name in keyof Options]: Name extends 'root' | 'anchor' | 'subject'
    ? Options[Name] | RefObject<Element | null | undefined>
    : Options[Name];
};

/** Lays options over defaults. An `undefined` one, as from an optional prop, keeps its default. */
export function merge<Options extends object>(defaults?: Options, own?: Options): Options {
  const merged = { ...defaults } as Options;
  for (const name in own) if (own[name] !== undefined) merged[name] = own[name];
  return merged;
}

/** Whether two sets of options hold the very same values. */
export function isSame<Options>(a: Options, b: Options | undefined): boolean {
  for (const name in { ...a, ...b } as Options) if (a[name] !== b?.[name]) return false;
  return true;
}

export const isRef = (value: unknown): value is RefObject<unknown> => 'current' in Object(value);

/** The options as core takes them, or `undefined` while a ref among them is empty. */
export function resolve<Options>(given: WithRefs<Options>): Options | undefined {
  let options = given as Record<string, unknown>;
  for (const name of ['root', 'anchor', 'subject']) {
    const value = options[name];
    if (!isRef(value)) continue;
    if (!value.current) return undefined;
    options = { ...options, [name]: value.current };
  }
  return options as Options;
}
