import { type ObjectDirective, type ShallowRef, shallowRef } from 'vue';
import { type Defaults, defaultsOf } from './defaults';
import type { ReactiveOptions } from './options';

/** A directive that keeps a binding on its element, with its value laid over the defaults. */
export function bindingHooks<Value>(
  kind: keyof Defaults,
  optionsOf: (value: Value) => object,
  bindTo: (element: Element, layers: ReactiveOptions<object>[]) => { stop(): void },
): ObjectDirective<Element, Value> {
  const mounted = new WeakMap<Element, { current: ShallowRef<Value>; stop(): void }>();
  return {
    // The server's markup is plain, visible content.
    getSSRProps: () => ({}),
    mounted(element, { value, instance }) {
      const current: ShallowRef<Value> = shallowRef(value);
      const defaults = defaultsOf(instance?.$).map((layer) => layer[kind]);
      const { stop } = bindTo(element, [...defaults, () => optionsOf(current.value)]);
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
