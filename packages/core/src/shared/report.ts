/** How many characters of a value a warning shows. */
const MAX_SHOWN = 80;

const warned = new WeakMap<object, Set<string>>();
/** The complaints about the batch of elements that is being set up. */
const recent = new Set<string>();

/** Warns that an option's value is not what was expected. Call it under `if (__DEV__)`. */
export function warn(
  element: Element | null | undefined,
  option: string,
  value: unknown,
  expected: string,
): void {
  warnThat(element, option, value, `is not ${expected}`);
}

/**
 * Warns of an option's value: once, for the first of the elements that have it. `complaint` finishes
 * the sentence that names the three. Call it under `if (__DEV__)`.
 */
export function warnThat(
  element: Element | null | undefined,
  option: string,
  value: unknown,
  complaint: string,
): void {
  const text = describe(value);
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  const where = element ? ` on <${element.localName}${element.id && `#${element.id}`}>` : '';
  const message = `Sightline: ${option} ${shown}${where} ${complaint}.`;
  const seen = warned.get(element ?? warned) ?? new Set();
  if (!seen.has(message) && !recent.has(option + shown)) console.warn(message, element ?? '');
  if (!recent.size) queueMicrotask(() => recent.clear());
  recent.add(option + shown);
  warned.set(element ?? warned, seen.add(message));
}

function describe(value: unknown): string {
  try {
    if (typeof value === 'string') return `"${value}"`;
    return String(typeof value === 'object' ? JSON.stringify(value) : value);
  } catch {
    return typeof value;
  }
}

/** Runs a user's function so that its failure harms nothing else. */
export function safely<Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  try {
    return typeof callback === 'function' ? callback(...args) : undefined;
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
