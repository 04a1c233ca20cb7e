import { clean, parseBoolean, parseTime, quantity } from '../../shared/parse';
import { presetNamed } from '../effects/lookup';
import { presets } from '../effects/presets';
import { DEFAULTS } from '../options/defaults';
import { cssEasing } from '../options/parsers';
import type { RevealOptions } from '../options/types';
import { GROUP_MARK, poseVariables, type Variables } from './variables';

/** What a server renders on an element, so that entrance.css plays it. */
export interface EntranceProps {
  attributes: Record<string, string>;
  /** Custom properties only. */
  style: Record<string, string>;
}

/** Words, numbers and balanced brackets: nothing that could end a declaration or open a comment. */
const PLAIN_CSS = /^([\w .,%#+/-]|\(([\w .,%#+/-]|\([\w .,%#+/-]*\))*\))+$/;

const isPlainCss = (text: string): boolean =>
  PLAIN_CSS.test(text.replaceAll(' * ', ' ')) && !/url\(/i.test(text);

function cssTime(value: unknown): string | undefined {
  const time = parseTime(value);
  return time === undefined ? undefined : `${time}ms`;
}

function cssLength(value: number | string | undefined): string | number | undefined {
  const [amount, unit] = quantity(value);
  return Number.isNaN(amount) ? value : amount + (unit || 'px');
}

/** A stylesheet cannot ask a function or a query that is given as text, nor follow a selector. */
const playsOnLoad = (options: RevealOptions, isGroup: boolean | undefined): boolean =>
  clean(options.initial) === 'load' &&
  options.effect !== false &&
  parseBoolean(options.disabled ?? false) === false &&
  !(isGroup && options.select);

function variablesFor(options: RevealOptions): Variables {
  const { effect, duration, delay, easing, distance, stagger } = options;
  const pose = poseVariables(presets[presetNamed(effect ?? DEFAULTS.effect) ?? 'fade']);
  return {
    ...pose,
    // Left unset, it would be that of the default effect.
    y: pose.y ?? '0px',
    duration: cssTime(duration),
    delay: cssTime(Array.isArray(delay) ? delay[0] : delay),
    stagger: cssTime(stagger),
    distance: cssLength(distance),
    easing: easing && cssEasing(easing),
  };
}

/**
 * The attributes and styles that make an element, or a group's children, play from entrance.css.
 * Both are empty unless `initial` is `'load'`. It needs no DOM, and leaves out a value that is bad.
 */
export function entranceProps(options?: RevealOptions, isGroup?: boolean): EntranceProps {
  const props: EntranceProps = { attributes: {}, style: {} };
  if (!options || !playsOnLoad(options, isGroup)) return props;
  props.attributes[isGroup ? GROUP_MARK : 'data-reveal-initial'] = 'load';
  for (const [name, value] of Object.entries(variablesFor(options))) {
    if (value != null && isPlainCss(`${value}`)) props.style[`--reveal-${name}`] = `${value}`;
  }
  return props;
}
