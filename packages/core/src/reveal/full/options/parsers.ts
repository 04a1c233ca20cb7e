import { containers } from '../../../sensor/scrollers';
import type { Sensor } from '../../../sensor/types';
import { matches } from '../../../shared/conditions';
import { clean, parseBoolean, parseElement, parseTime, quantity } from '../../../shared/parse';
import { lineage } from '../../../shared/tree';
import type { RevealOptions } from '../../options/types';

export const EDGES = ['top', 'center', 'bottom'];

const isQuery = (text: string): boolean =>
  (text.includes('(') && text.includes(')')) || /\b(all|print|screen)\b/i.test(text);

/** Markup gives an object as JSON. */
function parseObject(value: unknown): object | undefined {
  const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
  return parsed && typeof parsed === 'object' ? parsed : undefined;
}

export function parseMedia(value: unknown): RevealOptions[] | undefined {
  const entries = Object.entries(parseObject(value) as object);
  return entries.every(([query, options]) => isQuery(query) && parseObject(options))
    ? entries.flatMap(([query, options]) => (matches(query) ? [options] : []))
    : undefined;
}

export function parseClasses(value: unknown): RevealOptions['classes'] {
  const classes = parseObject(value) as object;
  const isValid = ([state, names]: [string, unknown]): boolean =>
    /^(hidden|animating|shown)$/.test(state) && typeof (names ?? '') === 'string';
  return Object.entries(classes).every(isValid) ? classes : undefined;
}

export function parseDelay(value: unknown): [min: number, max: number] | undefined {
  // A comma inside a number belongs to it, unless brackets say that this is a list.
  const parts = Array.isArray(value)
    ? value
    : clean(value)
        .replace(/\s+/g, ' ')
        .replace(/^\[([^,]*),(.*)\]$/, '$1, $2')
        .replace(/s,/g, 's, ')
        .replace(/([\ds]) ?(?:\.\.|[-–]|, | (?=[\d.]))/g, '$1;')
        .split(';');
  const [min, max] = (parts.length > 1 ? parts : [...parts, ...parts]).map(parseTime);
  return parts.length < 3 && min !== undefined && max !== undefined ? [min, max] : undefined;
}

export function parseDistance(value: unknown): string | undefined {
  const [amount, unit] = quantity(value);
  const length = Number.isNaN(amount) ? `${value}` : amount + (unit || 'px');
  // Only what the browser accepts as a single length goes into a keyframe.
  const isLength = [length, `calc(${length})`].every(
    (text) => globalThis.CSS?.supports?.('margin-top', text) ?? true,
  );
  return isLength ? length : undefined;
}

export function parsePlacement(value: unknown): number[] | undefined {
  const shares = clean(value)
    .split(/[-\s_]+/)
    .map((word) => EDGES.indexOf(word) / 2);
  return shares.length === 2 && shares.every((share) => share >= 0) ? shares : undefined;
}

export const parseReset = (value: unknown): 'any' | 'before' | undefined =>
  (['any', 'before'] as const).find((choice) => choice === clean(value));

export function parseDisabled(value: unknown, element: Element): (() => unknown) | undefined {
  if (typeof value === 'function') return () => value(element);
  const flag = parseBoolean(value);
  if (flag !== undefined) return () => flag;
  return isQuery(`${value}`) ? () => matches(`${value}`) : undefined;
}

export function parseRoot(value: unknown, element: Element): Element | undefined {
  const root = parseElement(value, element);
  return root && (!element.isConnected || lineage(element).includes(root)) ? root : undefined;
}

export const parseSensor = (value: unknown): Sensor | undefined =>
  'observe' in (value as object) ? (value as Sensor) : undefined;

/** Nothing intersects a root that it has escaped by being positioned, so the viewport stands in. */
export function rootOf(
  element: Element,
  root: Element | null | undefined,
): Element | Document | null {
  if (root === null) return null;
  if (root && (!element.isConnected || containers(element).includes(root))) return root;
  const { ownerDocument } = element;
  // The top-level viewport also sees an element that is later moved into a frame.
  const view = ownerDocument.defaultView;
  return view && view !== view.top ? ownerDocument : null;
}
