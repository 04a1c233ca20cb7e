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

  /** Returns both what an attachment must, a function, and what an action must, an object. */
  function attach(element: Element, value: Value | undefined): Bound<Value> & (() => void) {
    const kept = leaving.get(element);
    leaving.delete(element);
    kept?.update(value);
    const bound = kept ?? bind(element, value);
    // Svelte runs an attachment afresh when its options or their defaults change. That must not
    // replay anything.
    function detach(): void {
      if (!element.isConnected || leaving.has(element)) bound.destroy();
      else {
        leaving.set(element, bound);
        queueMicrotask(
          () => leaving.get(element) === bound && leaving.delete(element) && bound.destroy(),
        );
      }
    }
    return Object.assign(detach, bound);
  }

  const directive = (first?: Element | Value, value?: Value): unknown =>
    (first as Element | undefined)?.nodeType
      ? attach(first as Element, value)
      : (element: Element) => attach(element, first as Value);

  return directive as Directive<Value, Attributes>;
}

/** Sends an event. Its name has no colon, since Svelte 5 warns of one in an attribute. */
export function emit(element: Element, type: string, detail: unknown, bubbles = false): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles }));
}
