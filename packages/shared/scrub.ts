import type { Handle, Start } from './core';

/** A scrub's options, with its effect among them. `false` leaves the element as it is. */
export type WithEffect<Effect, Options> = Options & { effect: Effect | false };

/** As deep as the values in `{ effect: { from: { … } } }` or `{ effect: [{ … }] }` lie. */
const DEPTH = 3;

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** All the names and values in some options. It is a copy, since a reactive object changes in place. */
function contentsOf(value: unknown, depth: number): unknown[] {
  if (!depth || !isPlain(value)) return [value];
  const entries = Object.entries(value);
  return [entries.length, ...entries.flatMap(([name, it]) => [name, ...contentsOf(it, depth - 1)])];
}

const isEqual = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

/** Gives core's `scrub` an `update`, which starts it afresh only for values that really differ. */
export function updatableScrub<Effect, Options>(
  scrub: (
    element: Element,
    effect: Effect,
    options: Omit<WithEffect<Effect, Options>, 'effect'>,
  ) => { destroy(): void },
): Start<WithEffect<Effect, Options>, Handle<WithEffect<Effect, Options>>> {
  return (element, initial) => {
    let current = initial;
    let contents: unknown[] = [];
    let handle: { destroy(): void } | undefined;

    function sync(): void {
      const next = contentsOf(current, DEPTH);
      if (isEqual(next, contents)) return;
      contents = next;
      handle?.destroy();
      const { effect, ...options } = current;
      handle = effect === false ? undefined : scrub(element, effect, options);
    }

    sync();
    return {
      update(change) {
        current = change(current);
        sync();
      },
      destroy: () => handle?.destroy(),
    };
  };
}

/** Reads a directive's value: an effect, or options with `effect` among them. */
export const scrubOptionsOf = (value: unknown): object =>
  typeof value === 'object' && value && 'effect' in value ? value : { effect: value };
