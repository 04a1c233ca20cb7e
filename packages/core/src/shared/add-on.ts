type Scope = { Sightline?: object };

/** Fired at the window when an add-on script has run. */
export const ADDED = 'sightline:added';

/** Adds to `window.Sightline`, whether sightline.global.js has run yet or not. */
export function addToGlobal(members: object): void {
  const scope = globalThis as Scope;
  if (scope.Sightline) {
    Object.assign(scope.Sightline, members);
  } else {
    let merged = { ...members };
    // The main script will assign the global, which would otherwise lose what is here.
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
