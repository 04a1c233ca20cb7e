import type { AnchorPlacement, RevealOptions } from '../lite';
import { readOption } from '../shared/option';
import { parseBoolean, quantity } from '../shared/parse';
import type { AosOptions } from './types';

export const defaults: AosOptions = {
  offset: 120,
  delay: 0,
  duration: 400,
  easing: 'ease',
  once: false,
  initClassName: 'aos-init',
  animatedClassName: 'aos-animate',
  distance: 100,
};

const ATTRIBUTE_OPTIONS = 'offset delay duration easing once mirror anchor anchor-placement';

/** Every attribute whose change matters. */
export const watchedAttributes = (): string[] => [
  'data-aos',
  ...ATTRIBUTE_OPTIONS.split(' ').map((name) => `data-aos-${name}`),
];

/** AOS's 27 names. Any other belongs to the page's CSS, even if Sightline has a preset called so. */
const BUILT_IN =
  /^(fade(-up|-down)?(-left|-right)?|zoom-(in|out)|(zoom-(in|out)|slide|flip)-(up|down|left|right))$/;

const nameOf = (element: Element): string => element.getAttribute('data-aos') ?? '';

export const isCustom = (element: Element): boolean => !BUILT_IN.test(nameOf(element));

function parsePixels(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return /^(px)?$/.test(unit) && !Number.isNaN(amount) ? amount : undefined;
}

/** What an element's attributes and the global options mean to `reveal()`, which checks them. */
export function translate(element: Element, global: AosOptions): RevealOptions {
  const own = (name: string) => element.getAttribute(`data-aos-${name}`)?.trim() || undefined;
  const name = nameOf(element);
  const anchor = own('anchor');
  const placement = own('anchor-placement') as AnchorPlacement | undefined;
  const flag = (option: 'once' | 'mirror') =>
    readOption(element, option, own(option) ?? global[option], parseBoolean, 'true or false');
  const once = flag('once') ?? false;
  const mirror = !once && flag('mirror');
  const offset =
    readOption(element, 'offset', own('offset') ?? global.offset, parsePixels, 'a number') ?? 0;
  const anchorPlacement = placement ?? global.anchorPlacement;
  // An anchor counts as passed however far up it has gone, and a top line is passed off screen.
  const reachAbove = anchor ? 1e6 : /top$/.test(`${anchorPlacement}`) ? '100%' : 0;
  const hidden = global.initClassName || '';

  return {
    // AOS hides whole families by prefix, which is why `fade-in` works.
    effect: isCustom(element) ? /^(fade|zoom|slide)/.test(name) && 'fade' : name,
    duration: own('duration') ?? global.duration,
    delay: own('delay') ?? global.delay,
    // AOS gives its cubic and quart names the quad curves.
    easing: `${own('easing') ?? global.easing}`.replace(/-(cubic|quart)$/, '-quad'),
    distance: global.distance,
    initial: global.initial,
    anchor,
    anchorPlacement,
    // Not `offset`, which would draw a line on every side. AOS has one below, and one above for mirror.
    rootMargin: {
      top: mirror ? -offset : reachAbove,
      bottom: placement && !own('offset') ? 0 : -offset,
    },
    once,
    exit: !once,
    reset: mirror ? 'any' : 'before',
    classes: {
      hidden,
      shown: `${hidden} ${global.animatedClassName || ''} ${global.useClassNames ? name : ''}`,
    },
  };
}
