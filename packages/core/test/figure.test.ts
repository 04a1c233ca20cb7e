import { expect, test } from 'vitest';
import { readFigure } from '../src/add-ons/text/figure';

test.each([
  // Text, language, the figure in it, its value, and how it writes half of that.
  ['1,234', 'en', '1,234', 1234, '617'],
  ['1,234', 'de', '1,234', 1.234, '0,617'],
  ['1.234', 'de', '1.234', 1234, '617'],
  ['1.234', 'de-CH', '1.234', 1.234, '0.617'],
  ['1.234', 'pt-BR', '1.234', 1234, '617'],
  ['1.234', 'not a language', '1.234', 1.234, '0.617'],
  ['1,234', undefined, '1,234', 1234, '617'],
  ['0,250', 'en', '0,250', 0.25, '0,125'],
  ['4.234,6 €', 'en', '4.234,6', 4234.6, '2.117,3'],
  ['4,000,000.50', 'de', '4,000,000.50', 4000000.5, '2,000,000.25'],
  ['12 500', 'fr', '12 500', 12500, '6 250'],
  ['12\u202f500,4\u00a0€', 'fr', '12\u202f500,4', 12500.4, '6\u202f250,2'],
  ["4'000", 'de-CH', "4'000", 4000, "2'000"],
  ['CHF 4’000.–', 'de-CH', '4’000', 4000, '2’000'],
  ['$4.2M', 'en', '$4.2', 4.2, '$2.1'],
  ['US$40', 'en', '$40', 40, '$20'],
  ['99.8%', 'de', '99.8', 99.8, '49.9'],
  ['10k+', 'en', '10', 10, '5'],
  ['−4', 'en', '−4', -4, '−2'],
  ['-$40', 'en', '-$40', -40, '-$20'],
  ['Top-10', 'en', '10', 10, '5'],
  ['No.8', 'en', '8', 8, '4'],
  ['.400', 'en', '.400', 0.4, '.200'],
  ['008', 'en', '008', 8, '004'],
  ['4,00,000', 'en', '4,00,000', 400000, '2,00,000'],
  ['2024', 'en', '2024', 2024, '1012'],
  ['In 2024 100 came', 'en', '2024', 2024, '1012'],
  ['\n  We have 40.\n', 'en', '40', 40, '20'],
  ['4.8/5', 'en', '4.8', 4.8, '2.4'],
  ['١٢٬٥٠٠٫٤', 'ar', '١٢٬٥٠٠٫٤', 12500.4, '٦٬٢٥٠٫٢'],
  ['۱۲۸', 'fa', '۱۲۸', 128, '۶۴'],
  ['४,००,०००', 'hi', '४,००,०००', 400000, '२,००,०००'],
  ['約４８０人', 'ja', '４８０', 480, '２４０'],
])('reads %j in %s', (text, language, typed, value, half) => {
  const figure = readFigure(text, language);
  expect(figure).toMatchObject({ typed, value });
  expect(figure?.format(value / 2)).toBe(half);
});

test('writes numbers beyond the figure, and no minus before zero', () => {
  expect(readFigure('1,000')?.format(2_500_000)).toBe('2,500,000');
  expect(readFigure('$5')?.format(-3)).toBe('-$3');
  expect(readFigure('−3')?.format(-0.2)).toBe('0');
});

test('reads up to 20 digits, decimals included', () => {
  expect(readFigure(`1${'0'.repeat(19)}`)?.value).toBe(1e19);
  expect(readFigure(`1${'0'.repeat(20)}`)).toBeUndefined();
  expect(readFigure(`0.${'1'.repeat(101)}`)).toBeUndefined();
  expect(readFigure('7'.repeat(30_000))).toBeUndefined();
});

test.each(['', 'Many', '½', '20.12.2026', '1.2.3', '12345678901234567891'])(
  'finds no figure in %j',
  (text) => expect(readFigure(text, 'en')).toBeUndefined(),
);
