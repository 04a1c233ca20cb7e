// Counts what a page's scripts have asked of the browser, as the global `meter`.

let ticks = 0;
const timers = new Set<unknown>();
const observed = new Map<object, Set<unknown>>();
const listeners: { target: EventTarget; type: string; listener: unknown; capture: boolean }[] = [];

type Method = (this: never, ...args: never[]) => unknown;

/** Calls `after` with the receiver, arguments and result of each call of a method. */
function spy<Self, Args extends unknown[]>(
  owner: object,
  name: string,
  after: (self: Self, args: Args, result: unknown) => void,
): void {
  const original: Method | undefined = Reflect.get(owner, name);
  if (!original) return;
  Reflect.set(owner, name, function (this: Self, ...args: Args) {
    const result = Reflect.apply(original, this, args);
    after(this, args, result);
    return result;
  });
}

for (const name of ['requestAnimationFrame', 'requestIdleCallback', 'setTimeout']) {
  spy(window, name, () => ticks++);
}
spy(window, 'setInterval', (_, __, id) => timers.add(id));
spy(window, 'clearInterval', (_, [id]) => timers.delete(id));

for (const { prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
  spy(prototype, 'observe', (self: object, [target]) => {
    ticks++;
    observed.set(self, (observed.get(self) ?? new Set()).add(target));
  });
  spy(prototype, 'unobserve', (self: object, [target]) => observed.get(self)?.delete(target));
  spy(prototype, 'disconnect', (self: object) => observed.delete(self));
}

type Listening = [type: string, listener: unknown, options?: boolean | AddEventListenerOptions];

function forget(target: EventTarget, [type, listener, options]: Listening) {
  const capture = !!(typeof options === 'object' ? options.capture : options);
  const record = { target: target ?? window, type, listener, capture };
  const index = listeners.findIndex((other) =>
    Object.entries(record).every(([key, value]) => Reflect.get(other, key) === value),
  );
  if (index >= 0) listeners.splice(index, 1);
  return record;
}

const listen = EventTarget.prototype.addEventListener;
spy(EventTarget.prototype, 'removeEventListener', forget);
spy(EventTarget.prototype, 'addEventListener', (target: EventTarget, args: Listening) => {
  // These go with their owner, and holding them here would keep it alive.
  if (target instanceof Animation || target instanceof AbortSignal) return;
  listeners.push(forget(target, args));
  const { signal } = Object(args[2]) as AddEventListenerOptions;
  if (signal) listen.call(signal, 'abort', () => forget(target, args));
});

const meter = {
  /** What is still registered. */
  held: () => ({
    observed: [...observed.values()].reduce((sum, targets) => sum + targets.size, 0),
    listeners: listeners.map(({ type }) => type),
    intervals: timers.size,
    animations: document.getAnimations().length,
  }),

  /** Whether the page comes to rest: 15 frames with no timer, frame, observing, event or motion. */
  async rests(): Promise<boolean> {
    const quiet = async () => {
      const before = ticks + t.log.length;
      await t.frames(15);
      const moving = document.getAnimations().some(({ playState }) => playState === 'running');
      return before === ticks + t.log.length && !timers.size && !moving;
    };
    return t.until(quiet, 3000).catch(() => false);
  },
};
export type Meter = typeof meter;

Object.assign(window, { meter });
