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
import { type Size, sizeTable } from '../size/measure.ts';
import { revealers } from '../workloads.ts';
import { figure, kilobytes, milliseconds, table, times } from './format.ts';
import { earlierRuns } from './measured.ts';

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
  const against = (workload: string, size: number, id: string): string => {
    const group = findGroup(results, workload, size);
    return `${ratioText(group, id)} the CPU of ${fastestPeer(group)?.name ?? 'its peer'}`;
  };
  return [
    `React's mini \`<Reveal>\` takes ${against('react', 30, 'mini')} on 30 cards, and ${against('react', 100, 'mini')} on 100.`,
    `On 1,000, \`track()\` takes ${against('track', 1000, 'sightline')}, and \`useInView\` ${against('in-view', 1000, 'sightline')}.`,
  ].join(' ');
}

const sizeOf = (sizes: Size[], id: string): string =>
  kilobytes(sizes.find((size) => size.id === id)?.bytes ?? NaN, 1);

/** The manual's table of sizes, with the script tags in one line below it. */
export function sizeSummary(sizes: Size[]): string {
  const tags = sizes.filter(({ id }) => id?.endsWith('-tag'));
  const listed = tags.map(({ name, bytes }) => `${name.split(',')[0]} ${kilobytes(bytes, 1)}`);
  const imports = sizes.filter((size) => !tags.includes(size));
  return `${sizeTable(imports)}\n\nScript tags keep their warnings: ${listed.join(', ')}.`;
}

/** The README's figures: React's `<Reveal>` beside Motion, then the three entries against AOS. */
export function headline(results: Results, sizes: Size[]): string {
  const [react = [], grids = []] = ['react', 'grid'].map((id) =>
    results.groups.filter(({ workload }) => workload === id),
  );
  const besideMotion = table(
    ['In React', '`/mini` `<Reveal>`', '`motion.div`', '`LazyMotion`, `m.div`'],
    [
      ['Gzipped', ...['mini-reveal', 'motion-div', 'motion-m-div'].map((id) => sizeOf(sizes, id))],
      ...react.map((group) => [
        `CPU, ${figure(group.size)} cards`,
        ...['mini', 'motion', 'lazy-motion'].map((id) => ratioText(group, id)),
      ]),
    ],
  );
  const againstAos = table(
    ['Against AOS', '`/mini`', '`/lite`', 'Default'],
    grids.map((group) => {
      const total = (id: string): number => median(cellOf(group, id), 'total');
      return [
        `CPU, ${figure(group.size)} cards`,
        ...['mini', 'lite', 'sightline'].map((id) =>
          ratioText(group, id, total(id) / total('aos')),
        ),
      ];
    }),
  );
  return [besideMotion, againstAos, ...earlierRuns(results, [...react, ...grids])].join('\n\n');
}

const ENTRIES = [
  [
    'mini',
    '`@sightline/core/mini`',
    'Presets, poses, stagger, `offset`, `threshold`, imported effects and `inView`',
  ],
  [
    'lite',
    '`@sightline/core/lite`',
    'Anchors, exits, keyframes, your own CSS, very long pages, `track` and `scrub`',
  ],
  ['sightline', '`@sightline/core`', 'A real XState actor for each item, to inspect'],
] as const;

/** The README's table for choosing an entry. */
export const entryTable = (sizes: Size[]): string =>
  table(
    ['Entry', '`scan`, gzipped', 'Adds'],
    ENTRIES.map(([id, name, adds]) => [name, sizeOf(sizes, id), adds]),
  );
