type Scope = { Sightline?: object };

/** What earlier script tags have put on `window.Sightline`. */
export const loadedMembers = <Members>(): Partial<Members> => (globalThis as Scope).Sightline ?? {};

/** Fired at the window when an add-on script has run. */
export const ADDED = 'sightline:added';

/** Adds to `window.Sightline`, whichever script tag comes first. */
export function addToGlobal(members: object): void {
  const scope = globalThis as Scope;
  if (scope.Sightline) {
    Object.assign(scope.Sightline, members);
  } else {
    let merged = { ...members };
    // The main script of an earlier release assigns the global, which would lose what is here.
    Object.defineProperty(scope, 'Sightline', {
      configurable: true,
      enumerable: true,
      get: () => merged,
      set(main: object) {
        merged = { ...merged, ...main };
      },
    });
  }
  dispatchEvent(new Event(ADDED));
}
