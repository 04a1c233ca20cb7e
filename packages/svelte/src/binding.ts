import { exposeBadCallbacks } from '../../shared/callbacks';
import type { Handle } from '../../shared/core';
import type { Bound } from './action';
import { type Defaults, followers, withDefaults } from './defaults';

export interface Binding<Options, Made> extends Bound<Options> {
  handle: Made;
}

/** Keeps one core handle in step with an element's options and the defaults around it. */
export function bind<Options extends object, Made extends Handle<Options>>(
  kind: keyof Defaults,
  element: Element,
  initial: Options | undefined,
  start: (element: Element, options: Options) => Made,
  adapt = (options: Options): Options => options,
): Binding<Options, Made> {
  let own = initial;
  const first = withDefaults(kind, element, own);
  const adapted = adapt(first);
  const handle = start(element, adapted);
  if (__DEV__) exposeBadCallbacks(handle, first, adapted);

  function refresh(): void {
    const given = withDefaults(kind, element, own);
    const next = adapt(given);
    handle.update(() => next);
    if (__DEV__) exposeBadCallbacks(handle, given, next);
  }

  followers.set(refresh, element);
  return {
    handle,
    update(next) {
      own = next;
      refresh();
    },
    destroy() {
      followers.delete(refresh);
      handle.destroy();
    },
  };
}
