/** A figure with thousands separators, or a dash where there is none. */
export const figure = (value: number, digits = 0, unit = ''): string =>
  Number.isFinite(value)
    ? value.toLocaleString('en-US', {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        signDisplay: 'negative',
      }) + unit
    : '–';

export const times = (value: number): string => figure(value, 2, ' ×');
export const kilobytes = (bytes: number, digits = 2): string => figure(bytes / 1e3, digits, ' kB');
export const milliseconds = (value: number): string => figure(value, 0, ' ms');
export const megabytes = (bytes: number): string => figure(bytes / 1e6, 2, ' MB');

export const heading = ({ title, size }: { title: string; size: number }): string =>
  `${title}, ${figure(size)} items`;

/** A Markdown table, padded so that it also reads in a terminal. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
