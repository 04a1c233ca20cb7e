// Built into each adapter: core would have to export these to share them.

/** Calls a user's callback, which may be anything at run time. */
export const call = <Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined => (typeof callback === 'function' ? callback(...args) : undefined);

/**
 * Our callbacks hide the user's from core. This shows it any that is no function, so that it warns.
 * Call it under `if (__DEV__)`.
 */
export function exposeBadCallbacks<Options>(
  handle: { update(options: () => Options): void } | undefined,
  given: Options,
  adapted: Options,
): void {
  for (const name in given) {
    if (given[name] && typeof given[name] !== 'function' && typeof adapted[name] === 'function') {
      handle?.update(() => ({ ...adapted, [name]: given[name] }));
      handle?.update(() => adapted);
    }
  }
}
