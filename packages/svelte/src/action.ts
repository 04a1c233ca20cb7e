import type { Reading } from '@sightline/core/lite';
import type { ActionReturn } from 'svelte/action';

/** The attributes for some events: `on:name` as in Svelte 4, and `onname` as in Svelte 5. */
export type EventAttributes<Name extends string> = {
  [Attribute in `on:${Name}` | `on${Name}`]?: (event: CustomEvent<Reading>) => void;
};

/** Works as `use:name`, `use:name={options}`, `{@attach name}` and `{@attach name(options)}`. */
export interface Directive<Value, Attributes extends object = Record<never, never>> {
  (element: Element, value?: Value): ActionReturn<Value | undefined, Attributes> & (() => void);
  (value?: Value): (element: Element) => () => void;
}

/** What a directive has going on one element. */
export interface Bound<Value> {
  update(value: Value | undefined): void;
  destroy(): void;
}

/** Makes an action that is also an attachment. */
export function createDirective<Value, Attributes extends object>(
  bind: (element: Element, value: Value | undefined) => Bound<Value>,
): Directive<Value, Attributes> {
  const leaving = new WeakMap<Element, Bound<Value>>();

  function attach(element: Element, value: Value | undefined): () => void {
    const kept = leaving.get(element);
    leaving.delete(element);
    kept?.update(value);
    const bound = kept ?? bind(element, value);
    // Svelte runs an attachment afresh when its options change. That must not replay anything.
    return () => {
      if (!element.isConnected || leaving.has(element)) return bound.destroy();
      leaving.set(element, bound);
      queueMicrotask(
        () => leaving.get(element) === bound && leaving.delete(element) && bound.destroy(),
      );
    };
  }

  function directive(first?: Element | Value, value?: Value): unknown {
    if (!(first as Element | undefined)?.nodeType) {
      return (element: Element) => attach(element, first as Value);
    }
    const bound = bind(first as Element, value);
    // An attachment returns a function, and an action an object.
    return Object.assign(() => bound.destroy(), bound);
  }

  return directive as Directive<Value, Attributes>;
}

/** Sends an event. Its name has no colon, since Svelte 5 warns of one in an attribute. */
export function emit(element: Element, type: string, detail: Reading, bubbles = false): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles }));
}
