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
};

let serial = 0;

function item({ size, container, ownStyle, options }: Run): HTMLElement {
  const element = document.createElement('div');
  const { effect = '', ...rest } = options;
  element.id = `i${serial++}`;
  element.style.cssText = `flex:none;${container === 'row' ? `width:${size}px;height:90px` : `height:${size}px`};${ownStyle}`;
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
      section.style.cssText = containers[run.container];
      section.append(...Array.from({ length: run.count }, () => item(run)));
      return outer;
    }),
  );
}

const at = <Value>(list: Value[], share: number) => list[Math.round(share * (list.length - 1))];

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
      .filter((node): node is HTMLElement => node?.style.overflow === 'auto')
      // A row's lines are at its sides.
      .map((node) => [node.getBoundingClientRect(), node.style.display ? offset : 0] as const);
    return [[new DOMRect(0, 0, innerWidth, innerHeight), 0] as const, ...clips].every(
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

const stage = { build, act, due, describe };
export type Stage = typeof stage;

Object.assign(window, { stage });
