import {
  cellOf,
  fastestPeer,
  findGroup,
  type Group,
  median,
  passedCheck,
  type Results,
  ratio,
  wheelMedian,
} from '../results.ts';
import type { Size } from '../size/measure.ts';
import { revealers } from '../workloads.ts';
import { figure, kilobytes, milliseconds, table, times } from './format.ts';

/** A ratio to the fastest peer. One that was not earned by doing the whole job says so. */
function ratioText(group: Group | undefined, id: string, value = ratio(group, id)): string {
  const cell = cellOf(group, id);
  if (cell?.timedOut && !cell.samples.length) return 'timed out';
  return times(value) + (cell?.check && !passedCheck(cell) ? ' (missed items)' : '');
}

/** The manual's one table of speed: a row for each way to reveal, then a line for each other job. */
export function cpuSummary(results: Results): string {
  const { groups, wheel } = results;
  const pages = groups.filter(({ workload }) => workload === 'grid' || workload === 'nested');
  const head = [
    '',
    ...pages.map(
      ({ workload, size }) => `${figure(size)} ${workload === 'grid' ? 'cards' : workload}`,
    ),
    ...(wheel ? ['Longest task', 'Delay'] : []),
  ];
  const rows = revealers
    .filter(({ id }) => pages.some((group) => cellOf(group, id)))
    .map(({ id, name, role }) => [
      role === 'sightline' ? `**${name}**` : name,
      ...pages.map((group) => ratioText(group, id)),
      milliseconds(wheelMedian(cellOf(wheel, id), 'longestTask')),
      milliseconds(wheelMedian(cellOf(wheel, id), 'delay')),
    ]);
  return `${table(head, rows)}\n\n${otherJobs(results)}`;
}

function otherJobs(results: Results): string {
  const against = (workload: string): string => {
    const group = findGroup(results, workload, 1000);
    return `${ratioText(group, 'sightline')} the CPU of ${fastestPeer(group)?.name}`;
  };
  return `On 1,000 cards, \`track()\` takes ${against('track')}, and React's \`useInView\` ${against('in-view')}.`;
}

/** The README's figures: the three entries beside AOS. */
export function headline(results: Results): string {
  const ids = ['sightline', 'lite', 'mini', 'aos'];
  const cpu = results.groups
    .filter(({ workload }) => workload === 'grid')
    .map((group) => {
      const total = (id: string): number => median(cellOf(group, id), 'total');
      const ratios = ids.map((id) => ratioText(group, id, total(id) / total('aos')));
      return [`CPU, ${figure(group.size)} items`, ...ratios];
    });
  return `${table(['', 'Default entry', '`/lite`', '`/mini`', 'AOS'], cpu)}\n\n${otherJobs(results)}`;
}

const ENTRIES = [
  [
    'mini',
    '`@sightline/core/mini`',
    'Every preset, timing, stagger, imported effects and `inView`',
  ],
  [
    'lite',
    '`@sightline/core/lite`',
    'Trigger lines, exits, custom keyframes, your own CSS, very long pages, `track` and `scrub`',
  ],
  ['sightline', '`@sightline/core`', 'A real XState actor for each item, to inspect'],
] as const;

/** The README's table for choosing an entry. */
export const entryTable = (sizes: Size[]): string =>
  table(
    ['Entry', '`scan`, gzipped', 'Adds'],
    ENTRIES.map(([id, name, adds]) => [
      name,
      kilobytes(sizes.find((size) => size.id === id)?.bytes ?? NaN, 1),
      adds,
    ]),
  );
