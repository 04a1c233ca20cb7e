import {
  type ComponentPublicInstance,
  isRef,
  type MaybeRefOrGetter,
  type Ref,
  toValue,
  unref,
} from 'vue';
import { unwrapComponent } from './target';

/** Options of which each may be a ref. `root`, `anchor` and `subject` may also be components. */
export type WithRefs<Options> = {
  [Name in keyof Options]: Name extends 'root' | 'anchor' | 'subject'
    ? MaybeReadonlyRef<Options[Name] | ComponentPublicInstance>
    : MaybeReadonlyRef<Options[Name]>;
};

type MaybeReadonlyRef<Value> = Value | Readonly<Ref<Value>>;

/** Options as a value, a ref or a getter. */
export type ReactiveOptions<Options> = MaybeRefOrGetter<WithRefs<Options> | undefined>;

const isElement = (name: string): boolean => ['root', 'anchor', 'subject'].includes(name);

/** Lays options over one another. An `undefined` one, as from an optional prop, keeps its default. */
export function merge(layers: ReactiveOptions<object>[]): Record<string, unknown> {
  const entries = layers.flatMap((layer) => Object.entries(toValue(layer) ?? {}));
  return Object.fromEntries(
    entries.filter(([name, value]) => (isElement(name) ? value : unref(value)) !== undefined),
  );
}

/** The options' present values. Unlike `resolve`, it waits for no element. */
export const valuesOf = <Options>(layers: ReactiveOptions<object>[]): Options =>
  Object.fromEntries(
    Object.entries(merge(layers)).map(([name, value]) => [name, unref(value)]),
  ) as Options;

/** The options as core takes them, or `undefined` while one that takes an element is an empty ref. */
export function resolve<Options>(layers: ReactiveOptions<object>[]): Options | undefined {
  const options = merge(layers);
  for (const [name, given] of Object.entries(options)) {
    options[name] = isElement(name) ? unwrapComponent(unref(given)) : unref(given);
    if (isElement(name) && isRef(given) && !options[name]) return undefined;
  }
  return options as Options;
}
