/**
 * Runs in the page. Makes `held()`, which counts the observations and scroll-related listeners
 * that are live, and `made`, which counts calls of `observe` and of `requestAnimationFrame`.
 */
export function spy(): void {
  const targets = new Map();
  const listeners = [];
  window.made = { observations: 0, frames: 0 };

  const after = (host, name, effect) => {
    const original = host[name];
    host[name] = function (...args) {
      effect(this, ...args);
      return original.apply(this, args);
    };
  };
  for (const { prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    after(prototype, 'observe', (observer, target) => {
      made.observations++;
      targets.set(observer, (targets.get(observer) ?? new Set()).add(target));
    });
    after(prototype, 'disconnect', (observer) => targets.delete(observer));
    if (!prototype.unobserve) continue;
    after(prototype, 'unobserve', (observer, target) => targets.get(observer)?.delete(target));
  }
  after(window, 'requestAnimationFrame', () => made.frames++);

  const find = (...key) =>
    listeners.findIndex((known) => known.every((part, at) => part === key[at]));
  after(EventTarget.prototype, 'addEventListener', (self, type, listener, options) => {
    const target = self ?? window;
    // Frameworks keep their own listeners, on elements and for other events.
    const counts =
      !(target instanceof Element) && /scroll|resize|print|visibility|^change|hash/.test(type);
    if (counts && find(target, type, listener) < 0) listeners.push([target, type, listener]);
    if (counts)
      options?.signal?.addEventListener('abort', () => target.removeEventListener(type, listener));
  });
  after(EventTarget.prototype, 'removeEventListener', (self, type, listener) => {
    const index = find(self ?? window, type, listener);
    if (index >= 0) listeners.splice(index, 1);
  });

  window.held = () => ({
    observations: [...targets.values()].reduce((sum, { size }) => sum + size, 0),
    listeners: listeners.map(([, type]) => type),
  });
}
