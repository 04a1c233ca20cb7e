import {
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
  onUpdated,
  type ShallowRef,
  shallowRef,
  toValue,
} from 'vue';

/** An element or a component, or a ref or getter that may not have one yet. */
export type MaybeTarget = MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>;

const roots = new WeakMap<object, ShallowRef<Element>>();

/** A component's root node, as a ref: `$el` is not reactive, and a root `v-if` replaces it. */
function rootOf(component: ComponentPublicInstance): ShallowRef<Element> {
  const known = roots.get(component);
  const root = known ?? shallowRef(component.$el);
  if (!known) {
    roots.set(component, root);
    onUpdated(() => {
      root.value = component.$el;
    }, component.$);
  }
  return root;
}

/** A component's element, or any other value as it is. */
export function unwrapComponent<Value>(
  value: Value | ComponentPublicInstance,
): Value | Element | undefined {
  if (!(value as ComponentPublicInstance | undefined)?.$) return value as Value;
  const node = rootOf(value as ComponentPublicInstance).value;
  // A comment stands in for what a `v-if` leaves out.
  return node?.nodeType === 8 ? undefined : node;
}

export const elementOf = (target: MaybeTarget): Element | undefined =>
  unwrapComponent<Element | null | undefined>(toValue(target)) ?? undefined;
