import { MAX_TEXT } from '../../shared/option';
import { parseBoolean, parseTime, quantity } from '../../shared/parse';
import { presetNamed } from '../effects/lookup';
import { parsePose } from '../effects/parse-pose';
import { poseOf } from '../effects/pose';
import { DEFAULTS } from '../options/defaults';
import { curveOf } from '../options/easings';
import { cssEasing } from '../options/parsers';
import type { RevealOptions } from '../options/types';
import { swingOf } from '../room/path';
import { GROUP_MARK, poseVariables, type Variables } from './variables';

/** What a server renders on an element, so that entrance.css plays it. */
export interface EntranceProps {
  attributes: Record<string, string>;
  /** Custom properties only. */
  style: Record<string, string>;
}

/** Words, numbers and balanced brackets: nothing that could end a declaration. */
const PLAIN_CSS = /^([\w .,%#*+/-]|\(([\w .,%#*+/-]|\([\w .,%#*+/-]*\))*\))+$/;

const isPlainCss = (text: string): boolean =>
  text.length <= MAX_TEXT && PLAIN_CSS.test(text) && !/url\(|\/\*/i.test(text);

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
  options.initial === 'load' &&
  options.effect !== false &&
  parseBoolean(options.disabled ?? false) === false &&
  !(isGroup && options.select);

function variablesFor(options: RevealOptions): Variables {
  const { duration, delay, distance, stagger } = options;
  const effect = options.effect ?? DEFAULTS.effect;
  const start = typeof effect === 'string' ? presetNamed(effect) : parsePose(effect);
  const pose = poseVariables(poseOf(start ?? 'fade'));
  const easing = options.easing ? cssEasing(options.easing) : undefined;
  const [least, most] = swingOf(easing ?? '');
  return {
    ...pose,
    // Left unset, it would be that of the default effect.
    y: pose.y ?? '0px',
    duration: cssTime(duration),
    delay: cssTime(Array.isArray(delay) ? delay[0] : delay),
    stagger: cssTime(stagger),
    distance: cssLength(distance),
    easing,
    swing: Math.max(-least, most - 1) || undefined,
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

/** `entranceProps`, for the entries that know the named curves. */
export const entrancePropsWithCurves: typeof entranceProps = (options, isGroup) =>
  entranceProps(
    options?.easing ? { ...options, easing: curveOf(options.easing) } : options,
    isGroup,
  );
