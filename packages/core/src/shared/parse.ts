/** Reads a value as people type it. `undefined` means that it makes no sense. */
export type Parser<Value> = (value: unknown, element: Element) => Value | undefined;

/** Trimmed and in lower case. */
export const clean = (value: unknown): string => String(value).trim().toLowerCase();

/** The number and unit in `500`, `0.5s`, `0,5` or `50 %`. The number is NaN if there is none. */
export function quantity(value: unknown): [amount: number, unit: string] {
  // As text, a list has commas, which would pass for a number's.
  const text = clean(Array.isArray(value) ? value.join(' ') : value);
  // The bound on digits keeps every amount finite, and the search for thousands short.
  const [, amount = 'NaN', unit = ''] =
    /^([-+]?[\d.,]{1,32}(?:e-\d+)?) *([a-z%]*)$/.exec(text.replace('−', '-')) ?? [];
  // A comma is a decimal point, but for thousands of px or ms: nobody means 1.5 ms by "1,500".
  const isThousands = /[1-9]\d*,\d{3}$/.test(amount) && /^(ms|px|)$/.test(unit);
  return [+amount.replace(',', isThousands ? '' : '.'), unit];
}

/** Milliseconds, 0 or more. */
export function parseTime(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return amount >= 0 && /^(m?s)?$/.test(unit) ? amount * (unit === 's' ? 1000 : 1) : undefined;
}

/** A share from 0 to 1. */
export function parseShare(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  const share = unit === '%' ? amount / 100 : unit ? -1 : amount;
  return share >= 0 && share <= 1 ? share : undefined;
}

/** An empty attribute counts as true, as in HTML. */
export function parseBoolean(value: unknown): boolean | undefined {
  const text = clean(value);
  return /^(true|yes|on|1|)$/.test(text) || (/^(false|no|off|0)$/.test(text) ? false : undefined);
}

/** An element, or a selector's match: around the element, or else first in its tree or document. */
export function parseElement(value: unknown, element: Element): Element | undefined {
  if (typeof value !== 'string') return (value as Node).nodeType ? (value as Element) : undefined;
  return (
    element.parentElement?.closest(value) ??
    (element.getRootNode() as ParentNode).querySelector(value) ??
    element.ownerDocument.querySelector(value) ??
    undefined
  );
}
