/** A number in some text, and the way it is written. */
export interface Figure {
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
  /(\p{L}[-.])?([-−]?\p{Sc}?[-−]?)(\.?(\p{Nd}{1,3}(\s\p{Nd}{3}(?!\p{Nd}))+|\p{Nd}+)([.,'’٫٬]\p{Nd}+)*)/u;

/** The most digits that count. A number holds no more, and longer ones are slow to format. */
export const MAX_DIGITS = 20;

export const hasTooManyDigits = (text: string): boolean =>
  text.replace(/\P{Nd}/gu, '').length > MAX_DIGITS;

function decimalMark(language = 'en'): string {
  try {
    return /,/.test((0.5).toLocaleString(language)) ? ',' : '.';
  } catch {
    // The language is mistyped.
    return '.';
  }
}

/** The first figure in some text. `language` settles whether 1.234 is about one or a thousand. */
export function readFigure(text: string, language?: string): Figure | undefined {
  const [, , prefix = '', digits] = FIGURE.exec(text) ?? [];
  if (!digits || hasTooManyDigits(digits)) return undefined;
  // India's zeros stand at 6 in their block of 16 characters, and the others at 0.
  const code = digits.slice(-1).charCodeAt(0);
  const zero = code - (code % 16) + (code > 0x900 && code < 0xe00 ? 6 : 0);
  const plain = digits.replace(/\p{Nd}/gu, (digit) => `${digit.charCodeAt(0) - zero}`);
  // The last separator is the decimal mark, unless it came before or the language groups with it.
  const isGrouped =
    /(\D).*\1\d*$/.test(plain) ||
    (/^[1-9]\d?\d?[.,]\d{3}$/.test(plain) && !plain.includes(decimalMark(language)));
  const [whole = '', mark = '', fraction = ''] = isGrouped
    ? [plain]
    : plain.split(/([.,٫])(?=\d*$)/);
  const [separator = ''] = whole.replace(/\d/g, '');
  // Indian grouping has pairs before the last three.
  const groupEnds = /\D\d\d\D/.test(whole) ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})*\d{3}$)/g;
  // Both the zeros of 007 and the missing one of .5 are kept.
  const fewestDigits = /^[1-9]/.test(whole) ? 1 : whole.length;
  const unsigned = prefix.replace(/[-−]/, '');
  const missingMinus = unsigned === prefix ? '-' : '';
  const value = (missingMinus ? 1 : -1) * +`${whole.replace(/\D/g, '')}.${fraction}`;

  function format(shown: number): string {
    const fixed = Math.abs(shown).toFixed(fraction.length);
    const [units = '', decimals = ''] = fixed.split('.');
    const padded = units.replace(/^0/, '').padStart(fewestDigits, '0');
    const lead = shown < 0 && +fixed ? missingMinus + prefix : unsigned;
    const written = lead + padded.replace(groupEnds, separator) + mark + decimals;
    return written.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
  }

  const typed = prefix + digits;
  // A date or a version number does not survive being written again.
  return format(value) === typed ? { typed, value, format } : undefined;
}
