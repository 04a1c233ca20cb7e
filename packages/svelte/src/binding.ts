import type { Bound } from './action';
import { type Defaults, followers, withDefaults } from './defaults';

interface Handle<Options> {
  update(options: () => Options): void;
  destroy(): void;
}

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
  const options = (): Options => adapt(withDefaults(kind, element, own));
  const handle = start(element, options());
  const refresh = (): void => handle.update(options);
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
