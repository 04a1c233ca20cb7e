import { easingHelp, parseEasing } from '../effects/easings';
import { parseEffect } from '../effects/keyframes';
import type { PlaySettings } from '../effects/player';
import { presets } from '../effects/presets';
import type { EffectPlugin } from '../effects/types';
import { sensorOverride } from '../sensor/override';
import { containers } from '../sensor/scrollers';
import type { Sensor } from '../sensor/types';
import { matches } from '../shared/conditions';
import { type Length, MARGIN_HELP, parseLength, parseMargin, type Sides } from '../shared/margin';
import { type Expected, readOption } from '../shared/option';
import {
  clean,
  type Parser,
  parseBoolean,
  parseElement,
  parseShare,
  parseTime,
  quantity,
} from '../shared/parse';
import { lineage } from '../shared/tree';
import type { RevealOptions } from './types';

/** The options of one element: checked, with defaults and matching `media` applied. */
export interface Settings extends PlaySettings {
  /** The merged options as given, for the callbacks. */
  options: RevealOptions;
  root: Element | Document | null;
  margin: Sides | undefined;
  threshold: number;
  offset: Length | undefined;
  anchor: Element | undefined;
  /** How far down the element its edge is, and how far down the root its line: 0, 0.5 or 1. */
  edge: number;
  line: number;
  once: boolean;
  reset: 'any' | 'before';
  exit: boolean;
  initial: 'auto' | 'show' | 'animate';
  classes: RevealOptions['classes'];
  sensor: Sensor | undefined;
  /** Whether it is disabled just now. Bad input disables it too. */
  isDisabled(): boolean;
}

const TIME = 'a time such as 500, 500ms or 0.5s';
const BOOLEAN = 'true or false';
const EDGES = ['top', 'center', 'bottom'];

const isQuery = (text: string): boolean => /\(.*\)|\b(all|print|screen)\b/i.test(text);

/** Markup gives an object as JSON. */
function parseObject(value: unknown): object | undefined {
  const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
  return parsed && typeof parsed === 'object' ? parsed : undefined;
}

function parseMedia(value: unknown): RevealOptions[] | undefined {
  const entries = Object.entries(parseObject(value) as object);
  return entries.every(([query, options]) => isQuery(query) && parseObject(options))
    ? entries.flatMap(([query, options]) => (matches(query) ? [options] : []))
    : undefined;
}

function parseClasses(value: unknown): Settings['classes'] {
  const classes = parseObject(value) as object;
  const isValid = ([state, names]: [string, unknown]): boolean =>
    /^(hidden|animating|shown)$/.test(state) && typeof (names ?? '') === 'string';
  return Object.entries(classes).every(isValid) ? classes : undefined;
}

function parseDelay(value: unknown): Settings['delay'] | undefined {
  // A comma inside a number belongs to it, unless brackets say that this is a list.
  const parts = Array.isArray(value)
    ? value
    : clean(value)
        .replace(/^\[(.*?),(.*)\]$/, '$1 $2')
        .split(/(?<=[\ds]) *(?:\.\.|[-–]|, |(?<=s),| (?=[\d.])) */);
  const [min, max] = (parts.length > 1 ? parts : [...parts, ...parts]).map(parseTime);
  return parts.length < 3 && min !== undefined && max !== undefined ? [min, max] : undefined;
}

function parseDistance(value: unknown): string | undefined {
  const [amount, unit] = quantity(value);
  const length = Number.isNaN(amount) ? `${value}` : amount + (unit || 'px');
  // Only what the browser accepts as a single length goes into a keyframe.
  const isLength = [length, `calc(${length})`].every(
    (text) => globalThis.CSS?.supports?.('margin-top', text) ?? true,
  );
  return isLength ? length : undefined;
}

function parsePlacement(value: unknown): number[] | undefined {
  const shares = clean(value)
    .split(/[-\s_]+/)
    .map((word) => EDGES.indexOf(word) / 2);
  return shares.length === 2 && shares.every((share) => share >= 0) ? shares : undefined;
}

function parseDisabled(value: unknown, element: Element): (() => unknown) | undefined {
  if (typeof value === 'function') return () => value(element);
  const flag = parseBoolean(value);
  if (flag !== undefined) return () => flag;
  return isQuery(`${value}`) ? () => matches(`${value}`) : undefined;
}

function parseRoot(value: unknown, element: Element): Element | undefined {
  const root = parseElement(value, element);
  return root && (!element.isConnected || lineage(element).includes(root)) ? root : undefined;
}

/** Nothing intersects a root that it has escaped by being positioned, so the viewport stands in. */
function rootOf(element: Element, root: Element | null | undefined): Settings['root'] {
  if (root === null) return null;
  if (root && (!element.isConnected || containers(element).includes(root))) return root;
  const { ownerDocument } = element;
  // The top-level viewport also sees an element that is later moved into a frame.
  const view = ownerDocument.defaultView;
  return view && view !== view.top ? ownerDocument : null;
}

export function resolveSettings(element: Element, given: RevealOptions): Settings {
  let options = given;
  let isBad = false;
  const read = <Value>(
    name: keyof RevealOptions,
    parse: Parser<Value>,
    expected: Expected,
  ): Value | undefined => {
    if (options[name] == null) return undefined;
    const value = readOption(element, name, options[name], parse, expected);
    isBad ||= value === undefined;
    return value;
  };
  const choose = <Value extends string>(name: keyof RevealOptions, ...choices: Value[]) =>
    read(name, (value) => choices.find((choice) => choice === clean(value)), choices.join(' or '));

  options = Object.assign(
    {},
    given,
    ...(read('media', parseMedia, 'options by media query') ?? []),
  );
  const effectHelp = (): string =>
    `keyframes or one of ${Object.keys({ ...presets, ...options.effects }).join(', ')}`;
  const effect =
    read('effect', (value) => parseEffect(value, options.effects), effectHelp) ?? 'fade-up';
  const { defaults } = effect as Partial<EffectPlugin>;
  const [edge = 0, line = 1] =
    read('anchorPlacement', parsePlacement, `two of ${EDGES.join(', ')}, as in top-bottom`) ?? [];
  const disabled = read('disabled', parseDisabled, 'a boolean, a media query or a function');

  return {
    options,
    effect,
    edge,
    line,
    duration: read('duration', parseTime, TIME) ?? defaults?.duration ?? 600,
    delay: read('delay', parseDelay, `${TIME}, or a range of two`) ?? [0, 0],
    easing: read('easing', parseEasing, easingHelp) ?? defaults?.easing ?? 'ease-out',
    distance: read('distance', parseDistance, 'a CSS length') ?? '24px',
    stagger: read('stagger', parseTime, TIME) ?? 0,
    root: rootOf(element, options.root === null ? null : read('root', parseRoot, 'an ancestor')),
    margin: read('rootMargin', parseMargin, MARGIN_HELP),
    threshold: read('threshold', parseShare, '0 to 1, or a percentage') ?? 0,
    offset: read('offset', parseLength, 'a length'),
    anchor: read('anchor', parseElement, 'an element'),
    once: read('once', parseBoolean, BOOLEAN) ?? true,
    reset: choose('reset', 'any', 'before') ?? 'any',
    exit: read('exit', parseBoolean, BOOLEAN) ?? false,
    initial: choose('initial', 'auto', 'show', 'animate') ?? defaults?.initial ?? 'auto',
    classes: read('classes', parseClasses, 'class names for hidden, animating or shown'),
    sensor:
      sensorOverride() ??
      read(
        'sensor',
        (value) => ('observe' in (value as object) ? (value as Sensor) : undefined),
        'a sensor',
      ),
    isDisabled() {
      try {
        return isBad || !!disabled?.();
      } catch (error) {
        console.error(error);
        isBad = true;
        return true;
      }
    },
  };
}
