// Builds and changes a generated page, as the global `stage`.
import type { Plan } from './plans';

type Run = Plan['runs'][number];
type Action = Plan['actions'][number];

const containers: Record<Run['container'], string> = {
  flow: '',
  grid: 'display:grid;grid-template-columns:repeat(auto-fill,180px)',
  scroller: 'height:320px;overflow:auto',
  nested: 'height:320px;overflow:auto;margin:300px 0',
  row: 'display:flex;overflow:auto',
  screens: '',
  snap: 'height:320px;overflow:auto;scroll-snap-type:y mandatory',
  track: 'display:flex;width:max-content',
};

/** What a container asks of its items. */
function layout({ container, size }: Run): string {
  if (container === 'row' || container === 'track') return `width:${size}px;height:90px`;
  // Each ends exactly where the screen or the scroller does.
  if (container === 'screens') return 'height:100vh';
  if (container === 'snap') return 'height:320px;scroll-snap-align:start';
  return `height:${size}px`;
}

let serial = 0;

function item(run: Run): HTMLElement {
  const element = document.createElement('div');
  const { effect = '', ...rest } = run.options;
  element.id = `i${serial++}`;
  element.style.cssText = `flex:none;${layout(run)};${run.ownStyle}`;
  element.setAttribute('data-reveal', effect);
  for (const [name, value] of Object.entries(rest)) {
    element.setAttribute(`data-reveal-${name}`, String(value));
  }
  return element;
}

function build({ runs }: Plan): void {
  serial = 0;
  document.body.replaceChildren(
    ...runs.map((run) => {
      const outer = document.createElement('article');
      const section = outer.appendChild(document.createElement('section'));
      if (run.container === 'nested') outer.style.cssText = containers.scroller;
      if (run.container === 'track') outer.style.overflow = 'hidden';
      section.className = run.container;
      section.style.cssText = containers[run.container];
      section.append(...Array.from({ length: run.count }, () => item(run)));
      return outer;
    }),
  );
}

const at = <Value>(list: Value[], share: number) => list[Math.round(share * (list.length - 1))];

/** Moves the clipped rows by a transform, which no scroll event tells of. */
function shift(by: number): void {
  for (const track of t.$$('.track')) {
    const { e: now } = new DOMMatrix(track.style.transform);
    const end = Math.min(0, innerWidth - track.offsetWidth);
    track.style.transform = `translateX(${Math.min(0, Math.max(end, now - by))}px)`;
  }
}

/** As a morph does, takes away the attributes that the server did not send. */
function morph(): void {
  for (const element of t.$$('[data-reveal]')) element.removeAttribute('data-reveal-state');
}

function act({ runs }: Plan, { type, at: where, amount }: Action): void {
  const target = at(t.$$('[data-reveal]'), where);
  const section = at(t.$$('section'), amount) as HTMLElement;
  const step = (amount - 0.3) * 700;
  if (type === 'scroll') (where < 0.6 ? window : section).scrollBy(step, step);
  if (type === 'jump') target?.scrollIntoView({ block: amount < 0.5 ? 'start' : 'end' });
  if (type === 'insert') target?.before(...[1, 2, 3].map(() => item(at(runs, amount) as Run)));
  if (type === 'move' && target) section.prepend(target);
  if (type === 'remove') target?.remove();
  if (type === 'toggle') section.parentElement?.toggleAttribute('hidden');
  if (type === 'grow' && target) target.style.height = `${10 + amount * 1500}px`;
  if (type === 'shift') shift(step * 8);
  if (type === 'morph') morph();
}

/** Moves the page, its scrollers and its rows steadily. Returns what came in with no entrance. */
async function read(): Promise<string[]> {
  const known = film.seen();
  const down = scrollY + innerHeight * 2 < document.documentElement.scrollHeight;
  await film.steadily(20, () => {
    scrollBy(0, down ? 50 : -50);
    for (const section of t.$$('section')) section.scrollBy(40, 40);
    shift(40);
  });
  await film.settle();
  return film.unplayed().filter((id) => !known.includes(id));
}

/** The items on screen that are past their trigger by any reading of their options. */
async function due(): Promise<HTMLElement[]> {
  const items = t.$$('[data-reveal]');
  const seen = await k.onScreen(items);
  return seen.filter((element) => {
    const offset = Number(element.dataset.revealOffset ?? 0);
    if (!offset && !element.dataset.revealThreshold) return true;
    // Otherwise it must lie wholly inside the trigger lines of all that clips it, or span them.
    const box = element.getBoundingClientRect();
    const clips = [element.closest('section'), element.closest('article')]
      .filter((node): node is HTMLElement => !!node?.style.overflow)
      // A row's lines are at its sides.
      .map(
        (node) =>
          [node.getBoundingClientRect(), element.closest('.row, .track') ? offset : 0] as const,
      );
    const { clientWidth, clientHeight } = document.documentElement;
    return [[new DOMRect(0, 0, clientWidth, clientHeight), 0] as const, ...clips].every(
      ([clip, inset]) =>
        box.left >= clip.left + inset &&
        box.right <= clip.right - inset &&
        ((box.top >= clip.top + offset && box.bottom <= clip.bottom - offset) ||
          (box.top <= clip.top && box.bottom >= clip.bottom)),
    );
  });
}

/** All that a page can tell about the look of some elements. */
const describe = (ids: string[]) =>
  ids.map((id) => ({ id, ...k.styles(`#${id}`), inline: t.$(`#${id}`).getAttribute('style') }));

const stage = { build, act, read, due, describe };
export type Stage = typeof stage;

Object.assign(window, { stage });
