import type { RevealOptions } from '../../entries/lite';
import type { AosOptions } from './types';
import { checkAnchor, checkValues, withoutLongTimes } from './values';

export const SELECTOR = '[data-aos]';

const defaultValues: AosOptions = {
  offset: 120,
  delay: 0,
  duration: 400,
  easing: 'ease',
  once: false,
  mirror: false,
  anchorPlacement: 'top-bottom',
  distance: 100,
  initial: 'auto',
};

export const defaults: AosOptions = {
  ...defaultValues,
  initClassName: 'aos-init',
  animatedClassName: 'aos-animate',
};

/** What AOS 2 does, whatever it is told, where AOS 3 has an option. */
const FIXED_IN_VERSION_2: AosOptions = {
  mirror: false,
  anchorPlacement: 'top-bottom',
  initClassName: 'aos-init',
  animatedClassName: 'aos-animate',
  useClassNames: false,
};

/** The options of `init()`, with the default in place of any value that makes no sense. */
export function checkGlobal(given: AosOptions): AosOptions {
  const root = document.documentElement;
  const { version } = checkValues(root, { version: given.version });
  const read = version === 2 ? { ...given, ...FIXED_IN_VERSION_2 } : given;
  const checked = withoutLongTimes(checkValues(root, read), version);
  return { ...read, ...defaultValues, ...checked, version };
}

/** The options of `reveal()`, with those that the layout may yet adjust spelt out. */
export interface Translation extends RevealOptions {
  anchor: string | undefined;
  rootMargin: { top: number | string; bottom: number };
}

/** A margin, in px, that reaches back to the start of any page. */
export const FAR_ABOVE = 1e6;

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

/** AOS styles whole families by prefix, which is why `fade-in` works. */
export const hasFamily = (element: Element): boolean =>
  /^(fade|zoom|slide|flip)/.test(nameOf(element));

/** What an element's attributes and the checked global options mean to `reveal()`. */
export function translate(element: Element, global: AosOptions): Translation {
  const attribute = (name: string) => element.getAttribute(`data-aos-${name}`)?.trim() || undefined;
  const name = nameOf(element);
  const anchor = checkAnchor(element, attribute('anchor'));
  const own = checkValues(element, {
    offset: attribute('offset'),
    delay: attribute('delay'),
    duration: attribute('duration'),
    easing: attribute('easing'),
    once: attribute('once'),
    mirror: global.version === 2 ? undefined : attribute('mirror'),
    anchorPlacement: attribute('anchor-placement'),
  });
  const values = { ...global, ...withoutLongTimes(own, global.version) };
  const { offset = 0, once, anchorPlacement } = values;
  const mirror = !once && values.mirror;
  // An anchor counts as passed however far up it has gone, and a top line is passed off screen.
  const reachAbove = anchor ? FAR_ABOVE : /top$/.test(`${anchorPlacement}`) ? '100%' : 0;
  const dropsOffset = attribute('anchor-placement') && own.offset === undefined;
  const hidden = global.initClassName || '';

  return {
    effect: isCustom(element) ? /^(fade|zoom|slide)/.test(name) && 'fade' : name,
    duration: values.duration,
    delay: values.delay,
    easing: values.easing,
    distance: values.distance,
    initial: values.initial,
    anchor,
    anchorPlacement,
    // Not `offset`, which would draw a line on every side. AOS has one below, and one above for mirror.
    rootMargin: { top: mirror ? -offset : reachAbove, bottom: dropsOffset ? 0 : -offset },
    once,
    exit: !once,
    reset: mirror ? 'any' : 'before',
    classes: {
      hidden,
      shown: `${hidden} ${global.animatedClassName || ''} ${global.useClassNames ? name : ''}`,
    },
  };
}
