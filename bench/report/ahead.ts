import { type Group, type Metric, median, overBare } from '../results.ts';
import type { Size } from '../size/measure.ts';
import { figure, heading, kilobytes, megabytes, table } from './format.ts';

interface Entrant {
  name: string;
  value: number;
}

const ms = (value: number): string => figure(value, 0, ' ms');

const measures: [string, Metric, (value: number) => string][] = [
  ['total CPU', 'total', ms],
  ['CPU to start', 'start', ms],
  ['CPU to scroll', 'scroll', ms],
  ['script per frame', 'scriptPerFrame', (value) => figure(value, 3, ' ms')],
  ['layouts in the scroll', 'scrollLayouts', figure],
  ['added JS heap', 'heap', megabytes],
];

/** A row if any peer beats any of ours, and none otherwise. */
function contest(
  what: string,
  ours: Entrant[],
  peers: Entrant[],
  format: (value: number) => string,
): string[][] {
  const worst = Math.max(...ours.map(({ value }) => value));
  const ahead = peers.filter(({ value }) => value < worst).sort((a, b) => a.value - b.value);
  if (!ahead.length) return [];
  return [
    [
      what,
      ours.map(({ value }) => format(value)).join(' / '),
      ahead.map(({ name, value }) => `${name} ${format(value)}`).join(', '),
    ],
  ];
}

/** Every measure on which a peer does better than one of Sightline's entries. */
export function aheadTable(groups: Group[], sizes: Size[]): string {
  const speed = groups.flatMap((group) =>
    measures.flatMap(([label, metric, format]) => {
      const entrants = (role: string): Entrant[] =>
        group.cells
          .filter((cell) => cell.role === role && cell.samples.length)
          .map((cell) => ({
            name: cell.name,
            value: metric === 'heap' ? overBare(group, cell.id, metric) : median(cell, metric),
          }));
      const what = `${heading(group)}: ${label}`;
      return contest(what, entrants('sightline'), entrants('peer'), format);
    }),
  );
  const size = [...new Set(sizes.map(({ job }) => job))].flatMap((job) => {
    const entrants = (ours: boolean): Entrant[] =>
      sizes
        .filter((each) => each.job === job && !!each.budget === ours)
        .map(({ name, bytes }) => ({ name, value: bytes }));
    return contest(`Size: ${job}`, entrants(true), entrants(false), kilobytes);
  });

  const rows = [...speed, ...size];
  if (!rows.length) return 'No peer is ahead on any measure.';
  return table(['Measure', 'Sightline (default / lite)', 'Peers ahead'], rows);
}
