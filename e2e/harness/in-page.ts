// Runs in the page before anything else, and stands there as the global `t`.

type Target = Element | string;

// Taken now, so that a test can count the library's own frames, timers and observations.
const nextFrame = requestAnimationFrame.bind(window);
const later = setTimeout.bind(window);
const Observer = IntersectionObserver;
const { observe } = Observer.prototype;

/** The element for a selector. Throws if there is none. */
function $(target: Target): HTMLElement {
  const element = typeof target === 'string' ? document.querySelector(target) : target;
  if (!element) throw new Error(`No element matches ${target}`);
  return element as HTMLElement;
}

function $$(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

async function paint(count: number): Promise<void> {
  for (let left = count; left > 0; left--) await new Promise(nextFrame);
  await new Promise((resolve) => later(resolve));
}

/** Resolves along with the next entries that the page's own observers get. */
const nextEntries = (): Promise<void> =>
  new Promise((resolve) => {
    const observer = new Observer(() => {
      observer.disconnect();
      resolve();
    });
    observe.call(observer, document.documentElement);
  });

/**
 * Waits for frames to be painted. All but the first come after the first one's observer entries,
 * which on a busy machine they would overtake.
 */
async function frames(count = 2): Promise<void> {
  await Promise.all([paint(count), count > 1 && nextEntries().then(() => paint(count - 1))]);
}

/** Waits until `check` returns something truthy, and returns that. */
async function until<Value>(check: () => Value, timeout = 5000): Promise<Value> {
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = await check();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Still false after ${timeout} ms: ${check}`);
    await new Promise((resolve) => later(resolve, 8));
  }
}

/** Collects garbage, in a task of its own: a stale pointer on the stack would keep things alive. */
async function collect(): Promise<void> {
  await frames();
  await (window as unknown as { gc(options: object): Promise<void> }).gc({
    type: 'major',
    execution: 'async',
  });
}

/** Jumps to an offset, or to `{ left, top }`, and waits two frames. */
async function scroll(to: number | ScrollToOptions, scroller?: Target): Promise<void> {
  const offset = typeof to === 'number' ? { top: to } : to;
  (scroller ? $(scroller) : window).scrollTo({ behavior: 'instant', ...offset });
  await frames();
}

/** Jumps so that an element is in the middle of its scrollers, and waits two frames. */
async function scrollTo(target: Target, block: ScrollLogicalPosition = 'center'): Promise<void> {
  $(target).scrollIntoView({ behavior: 'instant', block, inline: 'center' });
  await frames();
}

function parentOf(element: Element): Element | null {
  const root = element.getRootNode() as ShadowRoot;
  return element.assignedSlot ?? element.parentElement ?? root.host ?? null;
}

/** The opacity that a reader sees: the element's own times its ancestors'. */
function opacity(target: Target): number {
  let product = 1;
  for (let element: Element | null = $(target); element; element = parentOf(element)) {
    product *= Number(getComputedStyle(element).opacity);
  }
  return product;
}

function state(target: Target): string | null {
  return $(target).getAttribute('data-reveal-state');
}

/** Calls `read` now and on every frame, and collects what it returns. */
function sample<Value>(read: () => Value): { values: Value[]; stop(): Value[] } {
  const values: Value[] = [];
  let running = true;
  const tick = () => {
    if (!running) return;
    values.push(read());
    nextFrame(tick);
  };
  tick();
  return {
    values,
    stop() {
      running = false;
      return values;
    },
  };
}

const log: { type: string; id: string; time: number }[] = [];

/** Logs the `reveal:*` events that reach a node. The document's are logged from the start. */
function listen(node: EventTarget): void {
  for (const type of ['enter', 'leave', 'start', 'finish', 'reset']) {
    node.addEventListener(
      `reveal:${type}`,
      (event) => log.push({ type, id: (event.target as Element).id, time: performance.now() }),
      true,
    );
  }
}

/** One element's events so far, such as `['enter', 'start', 'finish']`. It needs an id. */
function events(target: Target): string[] {
  const { id } = $(target);
  return log.filter((event) => event.id === id).map((event) => event.type);
}

const problems: { kind: 'warning' | 'error'; text: string }[] = [];

/** For a driver that cannot hear the console. */
function collectProblems(): void {
  console.warn = (...parts) => problems.push({ kind: 'warning', text: parts.join(' ') });
  console.error = (...parts) => problems.push({ kind: 'error', text: parts.join(' ') });
  addEventListener('error', ({ message }) => problems.push({ kind: 'error', text: message }));
  addEventListener('unhandledrejection', ({ reason }) =>
    problems.push({ kind: 'error', text: String(reason) }),
  );
}

const helpers = {
  ...{ $, $$, frames, until, scroll, scrollTo, opacity, state, sample, collect },
  ...{ log, listen, events, problems, collectProblems },
};

export type Helpers = typeof helpers;

if (!('t' in window)) {
  Object.assign(window, { t: helpers });
  listen(document);
}
