// Watches what each frame paints, as the global `film`.

// Taken now, so that neither the meter nor a stand-in sees the film's own work.
const nextFrame = requestAnimationFrame.bind(window);
const listen = EventTarget.prototype.addEventListener;
const Observer = ResizeObserver;
const { observe, disconnect } = Observer.prototype;

/** Calls `read` on every frame as it will be painted: after all of its frame callbacks. */
function each<Value>(read: () => Value): { values: Value[]; stop(): Value[] } {
  const values: Value[] = [];
  let running = true;
  const tick = () => {
    if (!running) return;
    const observer = new Observer(() => {
      disconnect.call(observer);
      if (running) values.push(read());
    });
    observe.call(observer, document.documentElement);
    nextFrame(tick);
  };
  nextFrame(tick);
  return {
    values,
    stop() {
      running = false;
      return values;
    },
  };
}

/** The shorter side of the part of an element that nothing clips, in px. */
function showing(element: Element): number {
  let { left, top, right, bottom } = element.getBoundingClientRect();
  const cut = (clip: DOMRect) => {
    left = Math.max(left, clip.left);
    top = Math.max(top, clip.top);
    right = Math.min(right, clip.right);
    bottom = Math.min(bottom, clip.bottom);
  };
  const side = () => Math.max(0, Math.min(right - left, bottom - top));
  const { clientWidth, clientHeight } = document.documentElement;
  cut(new DOMRect(0, 0, clientWidth, clientHeight));
  let parent = element.parentElement;
  for (; side() && parent && parent !== document.body; parent = parent.parentElement) {
    if (getComputedStyle(parent).overflowY === 'visible') continue;
    const { x, y } = parent.getBoundingClientRect();
    cut(new DOMRect(x + parent.clientLeft, y, parent.clientWidth, parent.clientHeight));
  }
  return side();
}

/** An animation that follows the scrolling counts as running even while it stands still. */
const isRunning = ({ playState, timeline }: Animation): boolean =>
  playState === 'running' && timeline === document.timeline;

/** What the reader has had of one piece of content since it first came on screen. */
interface Story {
  played: boolean;
  appeared: boolean;
}

const stories = new Map<string, Story>();
const blinks = new Map<string, string>();

/** A story begins when some of the element shows. */
function storyOf(name: string, side: number): Story | undefined {
  if (side && !stories.has(name)) stories.set(name, { played: false, appeared: false });
  return stories.get(name);
}

/** Its start pose may carry an element off screen, so it need only have been there. */
function notePlay(story: Story | undefined, element: Element): void {
  if (story) story.played ||= t.opacity(element) < 1 && element.getAnimations().some(isRunning);
}

/**
 * Follows the matches of a selector from now on. Elements with one name are one piece of content
 * to the reader, as a slide and its clone are.
 */
function start(selector = '[data-reveal]', nameOf = (element: Element) => element.id): void {
  let before = new Map<string, number>();
  // On a busy machine one frame can outlast a short entrance, so its start is looked at too.
  listen.call(document, 'reveal:start', async ({ target }) => {
    const element = target as Element;
    if (!element.matches(selector)) return;
    const story = storyOf(nameOf(element), showing(element));
    // The animation is made in a microtask.
    for (let turns = 0; turns < 3; turns++) await undefined;
    notePlay(story, element);
  });
  each(() => {
    const now = new Map<string, number>();
    for (const element of t.$$(selector)) {
      const name = nameOf(element);
      const side = showing(element);
      const story = storyOf(name, side);
      if (!story) continue;
      const opacity = t.opacity(element);
      notePlay(story, element);
      if (side <= 2) continue;
      story.appeared ||= opacity > 0;
      if (element.hasAttribute('data-reveal-exit')) continue;
      now.set(name, Math.max(opacity, now.get(name) ?? 0));
    }
    for (const [name, opacity] of now) {
      const was = before.get(name) ?? 0;
      if (opacity < was - 0.1)
        blinks.set(name, `${name}: ${was.toFixed(2)} to ${opacity.toFixed(2)}`);
    }
    before = now;
  });
}

/** Calls `move` with 1, 2, 3 and so on, once a frame. */
async function steadily(frames: number, move: (frame: number) => void): Promise<void> {
  for (let frame = 1; frame <= frames; frame++) {
    await new Promise(nextFrame);
    move(frame);
  }
  await t.frames();
}

/** Waits until nothing has moved for a few frames. */
async function settle(): Promise<void> {
  const still = () => !document.getAnimations().some(isRunning);
  await t.until(async () => still() && (await t.frames(4).then(still)), 3000);
}

const namesOf = (matches: (story: Story) => boolean): string[] =>
  [...stories].filter(([, story]) => matches(story)).map(([name]) => name);

const film = {
  ...{ each, start, steadily, settle },
  /** What has been on screen, transparent or not. */
  seen: () => namesOf(() => true),
  /** What was fading in at some frame since it came on screen. */
  played: () => namesOf((story) => story.played),
  /** What the reader has seen with no entrance. */
  unplayed: () => namesOf((story) => story.appeared && !story.played),
  /** What lost opacity from one frame to the next, on screen in both, and is not set to exit. */
  blinks: () => [...blinks.values()],
};
export type Film = typeof film;

Object.assign(window, { film });
