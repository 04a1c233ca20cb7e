import {
  cellOf,
  fastestPeer,
  findGroup,
  type Group,
  overBare,
  passedCheck,
  type Results,
  ratio,
} from '../results.ts';
import type { Size } from '../size/measure.ts';
import { figure, kilobytes, megabytes, table, times } from './format.ts';

export interface Target {
  name: string;
  value: number;
  most: number;
  format(value: number): string;
  /** Whether Sightline was seen to do the whole job. A figure without that meets nothing. */
  checked: boolean;
}

export function verdict({ value, most, checked }: Target): string {
  if (!Number.isFinite(value)) return 'not measured';
  if (value > most) return '**missed**';
  return checked ? 'met' : '**not shown**: check not passed';
}

export function speedTargets(results: Results): Target[] {
  const find = (workload: string, size: number): Group | undefined =>
    findGroup(results, workload, size);
  const [small, medium, large] = [100, 1000, 10_000].map((size) => find('grid', size));

  const cpu = (name: string, group: Group | undefined, id: string, most: number): Target => ({
    name: `CPU, ${name}, ${figure(group?.size ?? NaN)} items, against ${fastestPeer(group)?.name}`,
    value: ratio(group, id),
    most,
    format: times,
    checked: passedCheck(cellOf(group, id)),
  });
  const script = (group: Group | undefined, id: string): number => {
    const added = overBare(group, id, 'scriptPerFrame');
    return added > 0 ? added : NaN;
  };
  const entries = [
    ['sightline', 'default entry'],
    ['lite', '`./lite`'],
  ] as const;

  return [
    cpu('React `Reveal`, `./mini`', find('react', 30), 'mini', 0.8),
    cpu('React `Reveal`, `./mini`', find('react', 100), 'mini', 0.95),
    cpu('`./mini`', find('grid', 30), 'mini', 1.05),
    cpu('`./mini`', small, 'mini', 1.2),
    cpu('`./lite`', small, 'lite', 1.15),
    cpu('`./lite`', medium, 'lite', 1),
    cpu('`./lite`, nested', find('nested', 1000), 'lite', 1),
    cpu('default entry', medium, 'sightline', 1.1),
    cpu('default entry', large, 'sightline', 0.65),
    ...entries.map(([id, name]) => ({
      name: `Script per frame, ${name}, 10,000 items against 1,000`,
      value: script(large, id) / script(medium, id),
      most: 1.5,
      format: times,
      checked: passedCheck(cellOf(large, id)) && passedCheck(cellOf(medium, id)),
    })),
    ...entries.map(([id, name]) => ({
      name: `JS heap over the bare page, ${name}, 10,000 items`,
      value: overBare(large, id, 'heap'),
      most: 2.5e6,
      format: megabytes,
      checked: passedCheck(cellOf(large, id)),
    })),
    cpu('`track`', find('track', 1000), 'sightline', 1 / 3),
    cpu('`useInView`', find('in-view', 1000), 'sightline', 1),
  ];
}

/** What the project aims at, in bytes, by an import's id. Missing one fails nothing. */
const sizeAims: Record<string, number> = {
  sightline: 26_700,
  lite: 14_000,
  mini: 7000,
  'mini-reveal': 8500,
  'mini-use-in-view': 1600,
  spring: 600,
  entrance: 1200,
  text: 4000,
  count: 2200,
  spy: 4000,
  track: 5000,
  'use-in-view': 3500,
};

export const sizeTargets = (sizes: Size[]): Target[] =>
  Object.entries(sizeAims).map(([id, most]) => {
    const size = sizes.find((each) => each.id === id);
    const name = `Size, ${size?.name ?? id}`;
    return { name, value: size?.bytes ?? NaN, most, format: kilobytes, checked: true };
  });

export const targetTable = (targets: Target[]): string =>
  table(
    ['Target', 'At most', 'Measured', 'Result'],
    targets.map((target) => [
      target.name,
      target.format(target.most),
      target.format(target.value),
      verdict(target),
    ]),
  );
