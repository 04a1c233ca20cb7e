// Counts what a page's scripts have asked of the browser, as the global `meter`.

type Registration = { type: string; listener: unknown; capture: boolean };

let ticks = 0;
const timers = new Set<unknown>();
const observed = new Map<object, Set<unknown>>();
/** By target: one list for all would take most of the time of a test with thousands of elements. */
const listeners = new Map<EventTarget, Registration[]>();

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

const captures = (options: Listening[2]): boolean =>
  !!(typeof options === 'object' ? options.capture : options);

function forget(target: EventTarget = window, [type, listener, options]: Listening): void {
  const capture = captures(options);
  const rest = (listeners.get(target) ?? []).filter(
    (other) => other.type !== type || other.listener !== listener || other.capture !== capture,
  );
  // An empty list would keep its target alive.
  if (rest.length) listeners.set(target, rest);
  else listeners.delete(target);
}

function remember(target: EventTarget = window, args: Listening): void {
  const [type, listener, options] = args;
  forget(target, args);
  const others = listeners.get(target) ?? [];
  listeners.set(target, [...others, { type, listener, capture: captures(options) }]);
}

const listen = EventTarget.prototype.addEventListener;
spy(EventTarget.prototype, 'removeEventListener', forget);
spy(EventTarget.prototype, 'addEventListener', (target: EventTarget, args: Listening) => {
  // These go with their owner, and holding them here would keep it alive.
  if (target instanceof Animation || target instanceof AbortSignal) return;
  remember(target, args);
  const { signal } = Object(args[2]) as AddEventListenerOptions;
  if (signal) listen.call(signal, 'abort', () => forget(target, args));
});

const meter = {
  /** What is still registered. */
  held: () => ({
    observed: [...observed.values()].reduce((sum, targets) => sum + targets.size, 0),
    listeners: [...listeners.values()].flat().map(({ type }) => type),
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
