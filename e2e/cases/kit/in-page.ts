// The scenarios' view of a page, as the global `k`. It judges by what the browser reports.

/** Elements, or a selector in which `>>>` enters a shadow root or a frame. */
type Targets = string | Element | Element[];

/** `played` is visible after an animation that ran to its end; `still` is visible without one. */
export type Look = 'waiting' | 'moving' | 'played' | 'still';

const Observer = window.IntersectionObserver;
const plays = new WeakMap<Element, number>();

function all(targets: Targets): HTMLElement[] {
  if (typeof targets !== 'string') return [targets].flat() as HTMLElement[];
  const [first, ...inner] = targets.split('>>>') as [string, ...string[]];
  const found = inner.reduce(
    (hosts, selector) =>
      hosts.flatMap((host) => {
        const root = host.shadowRoot ?? (host as HTMLIFrameElement).contentDocument;
        return [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])];
      }),
    t.$$(first),
  );
  if (!found.length) throw new Error(`No element matches ${targets}`);
  return found;
}

const running = (element: Element): Animation[] =>
  element.getAnimations().filter((animation) => animation.playState === 'running');

const watcher = new MutationObserver(async (records) => {
  // Animations start a few microtasks later.
  for (let turns = 0; turns < 3; turns++) await undefined;
  for (const element of new Set(records.map((record) => record.target as Element))) {
    if (t.state(element) !== 'animating') continue;
    running(element)[0]?.finished.then(
      () => plays.set(element, playCount(element) + 1),
      () => {},
    );
  }
});

/** Counts the animations under a root. The document's are counted from the start. */
function watch(root: Node): void {
  watcher.observe(root, { subtree: true, attributeFilter: ['data-reveal-state'] });
}

function playCount(target: Targets): number {
  return plays.get(all(target)[0] as Element) ?? 0;
}

function look(element: Element): Look {
  const state = t.state(element);
  if (state === 'animating' || state === 'resetting') return 'moving';
  if (t.opacity(element) === 0) return 'waiting';
  return plays.has(element) ? 'played' : 'still';
}

/** Waits for every target to have one of the looks, and describes those that do not. */
async function strays(targets: Targets, looks: Look[]): Promise<string[]> {
  const wrong = () => all(targets).filter((element) => !looks.includes(look(element)));
  await t.until(() => !wrong().length, 3000).catch(() => {});
  return wrong().map((element) => `${element.id || element.localName} is ${look(element)}`);
}

/** The targets with more than a sliver in view, by an observer of the test's own. */
async function onScreen(targets: Targets, rootMargin = '0px'): Promise<HTMLElement[]> {
  const elements = all(targets);
  if (!elements.length) return [];
  const entries = await new Promise<IntersectionObserverEntry[]>((resolve) => {
    const observer = new Observer(
      (batch) => {
        observer.disconnect();
        resolve(batch);
      },
      { rootMargin },
    );
    for (const element of elements) observer.observe(element);
  });
  return entries
    .filter(({ intersectionRect: part }) => part.width > 2 && part.height > 2)
    .map((entry) => entry.target as HTMLElement);
}

/** Describes the targets that are on screen and do not become visible. */
async function blanks(targets: Targets = '[data-reveal]'): Promise<string[]> {
  return strays(await onScreen(targets), ['played', 'still']);
}

/** Waits for an element to start, and stops it at a share of its animation. */
async function freeze(target: Targets, share: number): Promise<HTMLElement> {
  const element = all(target)[0] as HTMLElement;
  await t.until(() => t.state(element) === 'animating');
  for (const animation of element.getAnimations()) {
    if (animation.playState === 'finished') continue;
    const { delay = 0, duration = 0 } = animation.effect?.getComputedTiming() ?? {};
    animation.pause();
    animation.currentTime = delay + Number(duration) * share;
  }
  return element;
}

/** Takes playing or frozen elements to their end, and waits until they are shown. */
async function finish(targets: Targets): Promise<void> {
  const elements = all(targets);
  for (const element of elements) {
    for (const animation of element.getAnimations()) animation.finish();
  }
  await t.until(() => elements.every((element) => t.state(element) === 'shown'), 1000);
}

/** Every computed property. */
function styles(target: Targets): Record<string, string> {
  const style = getComputedStyle(all(target)[0] as Element);
  return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
}

/** Scrolls the page until an element's top is `depth` px above the viewport's bottom. */
function peek(target: Targets, depth: number): Promise<void> {
  const { top } = (all(target)[0] as Element).getBoundingClientRect();
  return t.scroll(scrollY + top - innerHeight + depth);
}

const kit = { all, watch, playCount, look, strays, onScreen, blanks, freeze, finish, styles, peek };
export type Kit = typeof kit;

Object.assign(window, { k: kit });
watch(document);
