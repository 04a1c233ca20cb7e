import { BOOLEAN } from '../../reveal/options/parsers';
import { checkOptionsBy, type Expected, readOption, type Vocabulary } from '../../shared/option';
import { type Parser, parseBoolean, quantity } from '../../shared/parse';
import { warn } from '../../shared/report';
import type { WowOptions } from './types';

/** The options, checked and with defaults applied. */
export interface WowSettings {
  boxClass: string;
  animateClass: string;
  offset: number;
  mobile: boolean;
  live: boolean;
  resetAnimation: boolean;
  callback?: (box: HTMLElement) => void;
  scrollContainer?: Element;
}

type Reader<Value> = [parse: Parser<Value>, expected: Expected];

function parseOffset(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return /^(px)?$/.test(unit) && !Number.isNaN(amount) ? amount : undefined;
}

const OFFSET: Reader<number> = [parseOffset, __DEV__ && 'a length in px'];

const parseText: Parser<string> = (value) => (typeof value === 'string' ? value : undefined);

/** A selector such as `.wow` is a likely slip. */
const parseClass: Parser<string> = (value) => /^[^\s.]\S*$/.exec(value as string)?.[0];

const READERS: Record<keyof WowOptions, Reader<unknown>> = {
  boxClass: [parseClass, __DEV__ && 'a class'],
  animateClass: [parseText, __DEV__ && 'a class'],
  offset: OFFSET,
  mobile: [parseBoolean, __DEV__ && BOOLEAN],
  live: [parseBoolean, __DEV__ && BOOLEAN],
  resetAnimation: [parseBoolean, __DEV__ && BOOLEAN],
  callback: [(value) => (typeof value === 'function' ? value : undefined), __DEV__ && 'a function'],
  scrollContainer: [
    (value) => document.querySelector(value as string) ?? undefined,
    __DEV__ && 'an element',
  ],
};

const warnUnknown: Vocabulary['warnUnknown'] = (element, name, value) =>
  warn(element, name, value, 'an option');

export function resolveWow(options: WowOptions | undefined): WowSettings {
  const root = document.documentElement;
  const settings: WowSettings = {
    boxClass: 'wow',
    animateClass: 'animated',
    offset: 0,
    mobile: true,
    live: true,
    resetAnimation: true,
  };
  const optionNames = Object.keys(READERS) as (keyof WowOptions)[];
  const given = checkOptionsBy(__DEV__ && { optionNames, warnUnknown }, root, options);
  for (const name of optionNames) {
    const value = readOption(root, name, given[name], ...READERS[name]);
    if (value !== undefined) settings[name] = value as never;
  }
  return settings;
}

/** An element's own offset, if it has one. */
export const ownOffset = (box: Element): number | undefined =>
  readOption(box, 'data-wow-offset', box.getAttribute('data-wow-offset') || undefined, ...OFFSET);
