import { curtainDefaults } from '../add-ons/curtain/defaults';
import { countDefaults } from '../add-ons/text/defaults';
import type { EffectPlugin } from '../reveal/effects/types';
import { warn } from '../shared/report';
import { ADDED } from './add-on';
import type { Extras } from './extras.global';

/** The longest that content waits for the add-on, in ms, from when it is first needed. */
const PATIENCE = 3000;

let waiting: Promise<void> | undefined;

function findExtras(): Extras | undefined {
  const { Sightline } = globalThis as { Sightline?: Partial<Extras> };
  return Sightline?.text && (Sightline as Extras);
}

/** Resolves when the add-on has come or the time is up. The first element to ask gets any warning. */
function waitForExtras(element: Element, name: string): Promise<void> {
  const warnIfMissing = (): void => {
    if (!__DEV__ || findExtras()) return;
    warn(
      element,
      'effect',
      name,
      'loaded: add a script tag for @sightline/core/dist/extras.global.js',
    );
  };
  waiting ??= new Promise((resolve) => {
    addEventListener(ADDED, () => findExtras() && resolve());
    setTimeout(() => {
      resolve();
      // Until the page has loaded, the add-on may only be slow.
      if (document.readyState === 'complete') warnIfMissing();
      else addEventListener('load', warnIfMissing);
    }, PATIENCE);
  });
  return waiting;
}

/** Stands for one of the add-on's effects, which may not have arrived yet. */
const fromExtras = (
  name: string,
  create: (extras: Extras) => EffectPlugin,
  defaults?: EffectPlugin['defaults'],
): EffectPlugin => ({
  defaults,
  async play(element, timing, signal) {
    if (!findExtras()) await waitForExtras(element, name);
    if (signal.aborted) return [];
    const extras = findExtras();
    return extras
      ? create(extras).play(element, timing, signal)
      : [element.animate([{ offset: 0, opacity: 0 }], { ...timing, fill: 'backwards' })];
  },
});

/** The effects that extras.global.js brings, by their names in markup. */
export const namedEffects: Record<string, EffectPlugin> = {
  words: fromExtras('words', ({ text }) => text()),
  lines: fromExtras('lines', ({ text }) => text({ by: 'line' })),
  letters: fromExtras('letters', ({ text }) => text({ by: 'letter' })),
  count: fromExtras('count', ({ count }) => count(), countDefaults),
  curtain: fromExtras('curtain', ({ curtain }) => curtain(), curtainDefaults),
};
