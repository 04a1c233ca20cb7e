import { type Cell, type Group, median, overBare, ratio, values } from '../results.ts';
import { figure, table, times } from './format.ts';

const head = [
  'Library',
  'Start ms',
  'Scroll ms',
  'Total ms (range)',
  '÷ fastest peer',
  'Script ms/frame',
  'JS heap MB',
  'Blink heap MB',
  'Layouts',
  'Check',
  'Runs',
];

export const whyMissing = (cell: Cell<unknown>, limit: number): string =>
  cell.timedOut ? `did not finish in ${limit} s` : 'failed';

function row(group: Group, cell: Cell, limit: number): string[] {
  const totals = values(cell, 'total');
  if (!totals.length) return [cell.name, '–', '–', whyMissing(cell, limit)];

  const range = ` (${figure(Math.min(...totals))}–${figure(Math.max(...totals))})`;
  const heap = (metric: 'heap' | 'blinkHeap'): string => {
    // Without the bare page in the run, the whole heap is all there is to show.
    const added = cell.role === 'bare' ? NaN : overBare(group, cell.id, metric);
    if (Number.isNaN(added)) return figure(median(cell, metric) / 1e6, 2);
    return (added < 0 ? '' : '+') + figure(added / 1e6, 2);
  };
  return [
    cell.name,
    figure(median(cell, 'start')),
    figure(median(cell, 'scroll')),
    figure(median(cell, 'total')) + (totals.length > 1 ? range : ''),
    times(ratio(group, cell.id)),
    // Only the check counts promise callbacks.
    (cell.check || cell.role === 'bare' ? '' : '≥ ') + figure(median(cell, 'scriptPerFrame'), 3),
    heap('heap'),
    heap('blinkHeap'),
    `${figure(median(cell, 'startLayouts'))} + ${figure(median(cell, 'scrollLayouts'))}`,
    cell.check ? `${cell.check.handled}/${cell.check.expected}` : '–',
    totals.length + (cell.timedOut ? `, then one over ${limit} s` : ''),
  ];
}

export const groupTable = (group: Group, limit: number): string =>
  table(
    head,
    group.cells.map((cell) => row(group, cell, limit)),
  );
