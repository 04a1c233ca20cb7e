import { fastestPeer, type Group, median, type Results, ratio } from '../results.ts';
import { figure, heading, times } from './format.ts';
import { whyMissing } from './group-table.ts';

const PANEL = 480;
const LABEL = 185;
const BAR = 175;
const ROW = 22;
const TOP = 66;
/** The axis ends at this multiple of the fastest peer, or one slow peer would flatten the rest. */
const REACH = 3;

const colors = {
  sightline: { start: '#1f5fd6', scroll: '#8fb2f0' },
  peer: { start: '#59626e', scroll: '#adb4bd' },
  limit: { start: '#9a8f7a', scroll: '#d9d2c3' },
  bare: { start: '#9a8f7a', scroll: '#d9d2c3' },
};

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content.replace(/&/g, '&amp;').replace(/</g, '&lt;')}</text>`;

const bar = (x: number, y: number, width: number, fill: string): string =>
  `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="14" fill="${fill}"/>`;

function panel(group: Group, limit: number): string[] {
  const total = (cell: Group['cells'][number]): number => median(cell, 'total') || Number.MAX_VALUE;
  const cells = group.cells.toSorted((a, b) => total(a) - total(b));
  const peer = median(fastestPeer(group), 'total');
  const longest = Math.max(...cells.filter((cell) => cell.samples.length).map(total));
  const scale = BAR / Math.min(longest, peer * REACH || longest);

  const rows = cells.flatMap((cell, index) => {
    const y = 26 + index * ROW;
    const weight = cell.role === 'sightline' ? 'font-weight="bold"' : '';
    const label = text(LABEL - 8, y + 11, cell.name, `text-anchor="end" ${weight}`);
    if (!cell.samples.length) {
      return [label, text(LABEL, y + 11, whyMissing(cell, limit), 'font-style="italic"')];
    }
    const width = Math.min(BAR, total(cell) * scale);
    const start = (width * median(cell, 'start')) / total(cell);
    const cut = total(cell) * scale > BAR + 0.5;
    const value = `${figure(total(cell))} ms, ${times(ratio(group, cell.id))}`;
    return [
      label,
      bar(LABEL, y, start, colors[cell.role].start),
      bar(LABEL + start, y, width - start, colors[cell.role].scroll),
      cut ? `<path d="M${LABEL + BAR - 14} ${y + 16}l6-18" stroke="#fff" stroke-width="4"/>` : '',
      text(LABEL + width + 6, y + 11, value, weight),
    ];
  });
  return [text(16, 12, heading(group), 'font-size="14" font-weight="bold"'), ...rows];
}

/** One panel of bars for each page, two panels to a row. */
export function chart({ groups, limit }: Results): string {
  const title = 'Main-thread CPU to start (dark) and to scroll (light). Shorter is better.';
  const note = `With the ratio to the fastest peer. Each panel has its own scale, cut at ${REACH} ×.`;
  const parts: string[] = [];
  let y = TOP;
  for (let first = 0; first < groups.length; first += 2) {
    const pair = groups.slice(first, first + 2);
    pair.forEach((group, column) => {
      parts.push(
        `<g transform="translate(${column * PANEL} ${y})">`,
        ...panel(group, limit),
        '</g>',
      );
    });
    y += 44 + ROW * Math.max(...pair.map((group) => group.cells.length));
  }
  const width = PANEL * 2 + 16;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1c2128">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, title, 'font-size="16" font-weight="bold"'),
    text(16, 45, note),
    ...parts.filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
