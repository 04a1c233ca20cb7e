/** A number in some text, and the way it is written. */
export interface Figure {
  /** Where it starts in the text. */
  index: number;
  /** As typed, with its sign and any currency symbol before it. */
  typed: string;
  value: number;
  /** Writes another number the same way. */
  format(value: number): string;
}

/**
 * What comes before; a sign and a currency symbol; and digits with their separators. A hyphen or a
 * stop after a letter is punctuation, and a space only separates groups of three.
 */
const FIGURE =
  /(\p{L}[-.]?)?([-−]?\p{Sc}?[-−]?)(\.?(?:\p{Nd}{1,3}(?:\s\p{Nd}{3}(?!\p{Nd}))+|\p{Nd}+)(?:[.,'’٫٬]\p{Nd}+)*)/u;

/** Every script's digits are a run of ten. Those of India start at 6 in their block of 16. */
function digitValue(digit: string): number {
  const code = digit.charCodeAt(0);
  return (code > 0x900 && code < 0xe00 ? code - 6 : code) % 16;
}

/** The decimal mark among a figure's separators, if it has one. */
function decimalMark(plain: string, language = 'en'): string | undefined {
  const marks: string[] = plain.match(/\D/g) ?? [];
  const last = marks.pop() ?? '';
  if (!/[.,٫]/.test(last) || marks.includes(last)) return undefined;
  // Only the likes of 1,234 and 1.234 can be read both ways.
  if (!/^[1-9]\d?\d?[.,]\d{3}$/.test(plain)) return last;
  let sample = '.';
  try {
    sample = (0.5).toLocaleString(language.replace('_', '-'));
  } catch {
    // The language is mistyped.
  }
  return sample.includes(',') === (last === ',') ? last : undefined;
}

/** The first figure in some text. `language` settles whether 1.234 is about one or a thousand. */
export function readFigure(text: string, language?: string): Figure | undefined {
  const match = FIGURE.exec(text);
  if (!match) return undefined;
  const [, before = '', prefix = '', digits = ''] = match;
  let zero = 0;
  const plain = digits.replace(/\p{Nd}/gu, (digit) => {
    zero = digit.charCodeAt(0) - digitValue(digit);
    return `${digitValue(digit)}`;
  });
  const mark = decimalMark(plain, language);
  const [whole = '', fraction = ''] = mark ? plain.split(mark) : [plain];
  const [separator = ''] = /\D/.exec(whole) ?? [];
  // Indian grouping has pairs before the last three.
  const groupEnds = /\D\d\d\D/.test(whole) ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  const unsigned = prefix.replace(/[-−]/, '');
  const isNegative = unsigned !== prefix;
  const value = (isNegative ? -1 : 1) * +`${whole.replace(/\D/g, '')}.${fraction}`;

  function format(shown: number): string {
    const fixed = Math.abs(shown).toFixed(fraction.length);
    const [units = '', decimals] = fixed.split('.');
    // Both the zeros of 007 and the missing one of .5 are kept.
    const padded = /^[1-9]/.test(whole)
      ? units
      : units.replace(/^0/, '').padStart(whole.length, '0');
    const lead = shown < 0 && +fixed ? (isNegative ? prefix : `−${prefix}`) : unsigned;
    const written = padded.replace(groupEnds, separator) + (mark ? mark + decimals : '');
    return lead + written.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
  }

  const typed = prefix + digits;
  // A date or a version number does not survive being written again.
  return format(value) === typed
    ? { index: match.index + before.length, typed, value, format }
    : undefined;
}
