import { type DirectiveBinding, type ShallowRef, shallowRef } from 'vue';
import { type Defaults, defaultsOf } from './defaults';
import type { ReactiveOptions } from './options';

/** The layers of defaults for a directive. */
export const defaultsFor = (
  kind: keyof Defaults,
  { instance }: DirectiveBinding,
): ReactiveOptions<object>[] => defaultsOf(instance?.$).map((defaults) => defaults[kind]);

/** The hooks that keep a binding on a directive's element, with its value laid over the defaults. */
export function bindingHooks<Value>(
  kind: keyof Defaults,
  optionsOf: (value: Value) => object,
  bindTo: (element: Element, layers: ReactiveOptions<object>[]) => { stop(): void },
) {
  const mounted = new WeakMap<Element, { current: ShallowRef<Value>; stop(): void }>();
  return {
    mounted(element: Element, binding: DirectiveBinding<Value>): void {
      const current: ShallowRef<Value> = shallowRef(binding.value);
      const layers = [...defaultsFor(kind, binding), () => optionsOf(current.value)];
      mounted.set(element, { current, stop: bindTo(element, layers).stop });
    },
    updated(element: Element, { value }: DirectiveBinding<Value>): void {
      const own = mounted.get(element);
      if (own) own.current.value = value;
    },
    unmounted(element: Element): void {
      mounted.get(element)?.stop();
      mounted.delete(element);
    },
  };
}
