import type { Group, Results, Setting } from '../results.ts';
import { heading } from './format.ts';

const facts = ({ date, browser, hardware, versions, runs }: Setting): string[] => [
  date,
  browser,
  hardware,
  ...Object.entries(versions).map((pair) => pair.join(' ')),
  runs === 1 ? 'one run' : `medians of ${runs} runs`,
];

/** A paragraph for the groups of each earlier run, which says how that run differed. */
export function earlierRuns(results: Results, groups: (Group<unknown> | undefined)[]): string[] {
  const latest = facts(results);
  const headings = new Map<string, string[]>();
  for (const group of groups) {
    if (!group?.earlier) continue;
    const differences = facts(group.earlier).filter((fact) => !latest.includes(fact));
    const run = differences.join(', ') || `a limit of ${group.earlier.limit} s`;
    headings.set(run, [...(headings.get(run) ?? []), heading(group)]);
  }
  return [...headings].map(([run, pages]) => `From an earlier run (${run}): ${pages.join('; ')}.`);
}

export const measuredText = (results: Results): string =>
  [
    `Measured on ${facts(results).join(', ')}. Scripts are bundled with the \`production\` condition.`,
    ...earlierRuns(results, [...results.groups, results.wheel]),
  ].join('\n\n');
