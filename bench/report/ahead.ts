import { type Cell, findGroup, median, overBare, type Results, wheelMedian } from '../results.ts';
import type { Size } from '../size/measure.ts';
import { heading, kilobytes, megabytes, milliseconds } from './format.ts';

interface Entrant {
  name: string;
  ours: boolean;
  value: number;
}

/** A line if any peer beats any of ours, however narrowly, and none otherwise. */
function contest(what: string, entrants: Entrant[], format: (value: number) => string): string[] {
  const measured = entrants.filter(({ value }) => Number.isFinite(value));
  const ours = measured.filter((each) => each.ours).map(({ value }) => value);
  const [best, ...others] = measured
    .filter((each) => !each.ours && each.value < Math.max(...ours))
    .sort((a, b) => a.value - b.value);
  if (!best) return [];
  const also = others.length ? ` Also ${others.map(({ name }) => name).join(', ')}.` : '';
  const figures = `${format(best.value)} against ${ours.map((value) => format(value)).join(' / ')}`;
  return [`- **${what}:** ${best.name}, ${figures}.${also}`];
}

const entrantsOf = <Run>(cells: Cell<Run>[] = [], value: (cell: Cell<Run>) => number): Entrant[] =>
  cells
    .filter(({ role }) => role === 'sightline' || role === 'peer')
    .map((cell) => ({ name: cell.name, ours: cell.role === 'sightline', value: value(cell) }));

/** Where a peer does better than one of Sightline's entries, in CPU, response, memory or size. */
export function aheadList(results: Results, sizes: Size[]): string {
  const { groups, wheel } = results;
  const grid = findGroup(results, 'grid', 1000);
  const lines = [
    ...groups.flatMap((group) =>
      contest(
        heading(group),
        entrantsOf(group.cells, (cell) => median(cell, 'total')),
        milliseconds,
      ),
    ),
    ...(['longestTask', 'delay'] as const).flatMap((metric) =>
      contest(
        metric === 'delay' ? 'Delay' : 'Longest task',
        entrantsOf(wheel?.cells, (cell) => wheelMedian(cell, metric)),
        milliseconds,
      ),
    ),
    ...contest(
      'JS heap, grid of 1,000',
      entrantsOf(grid?.cells, (cell) => overBare(grid, cell.id, 'heap')),
      megabytes,
    ),
    ...[...new Set(sizes.flatMap(({ job }) => job ?? []))].flatMap((job) =>
      contest(
        `Size, ${job}`,
        sizes
          .filter((each) => each.job === job)
          .map(({ name, limit, bytes }) => ({ name, ours: !!limit, value: bytes })),
        kilobytes,
      ),
    ),
  ];
  return lines.join('\n') || 'No peer is ahead on any of these.';
}
