import { parseArgs } from 'node:util';
import { type Workload, workloads } from './workloads.ts';

const ids = (list: { id: string }[]): string[] => [...new Set(list.map(({ id }) => id))];
const workloadIds = ids(workloads);
const libraryIds = ids(workloads.flatMap((workload) => workload.libraries));

export const usage = `Usage: pnpm bench [options]

  -w, --workload a,b   ${workloadIds.join(', ')}
  -l, --library a,b    ${libraryIds.join(', ')}
  -s, --size n,m       numbers of items (default: each workload's own)
  -r, --runs n         runs (default 5); in CPU workloads the slower peers get one
      --thorough       give every library every run, and the watched run
      --limit s        seconds that one run may take (default 10)
      --no-check       skip the watched run (no check, and no promise callbacks in script time)
      --profile        print where the time goes, instead of measuring
      --json file      save every run's figures
      --write          save each page's figures in bench/results.json as it ends, then --render;
                       pages that are not run keep theirs, and are published as an earlier run's
      --render         rewrite the chart, the manual and the README from bench/results.json and today's sizes
  -h, --help`;

function count(option: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${option} is "${text}": expected a whole number above 0.`);
}

function choose(option: string, text: string | undefined, known: string[]): string[] {
  const chosen = text?.split(',') ?? known;
  const unknown = chosen.find((id) => !known.includes(id));
  if (unknown === undefined) return chosen;
  throw new Error(`--${option} is "${unknown}": expected one of ${known.join(', ')}.`);
}

export type Options = ReturnType<typeof readOptions>;

export function readOptions(args: string[]) {
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== '--'),
    allowNegative: true,
    options: {
      workload: { type: 'string', short: 'w' },
      library: { type: 'string', short: 'l' },
      size: { type: 'string', short: 's' },
      runs: { type: 'string', short: 'r', default: '5' },
      limit: { type: 'string', default: '10' },
      check: { type: 'boolean', default: true },
      thorough: { type: 'boolean', default: false },
      profile: { type: 'boolean' },
      json: { type: 'string' },
      write: { type: 'boolean' },
      render: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { workload, library, size, runs, limit, ...flags } = values;
  if (flags.write && (library || flags.profile || !flags.check)) {
    throw new Error('--write needs whole pages: no --library, --profile or --no-check.');
  }

  const chosenWorkloads = choose('workload', workload, workloadIds);
  const chosenLibraries = choose('library', library, libraryIds);
  const chosenSizes = size?.split(',').map((text) => count('size', text));
  const plan: Workload[] = workloads
    .map((each) => ({
      ...each,
      // Only a workload's own sizes are published.
      sizes: chosenSizes?.filter((n) => !flags.write || each.sizes.includes(n)) ?? each.sizes,
      libraries: each.libraries.filter(({ id }) => chosenLibraries.includes(id)),
    }))
    .filter((each) => chosenWorkloads.includes(each.id) && each.libraries.length);
  if (!plan.length) throw new Error(`--workload "${workload}" has no --library "${library}".`);
  if (plan.every(({ sizes }) => !sizes.length)) {
    throw new Error(`--size is "${size}": --write expects one of the workloads' own.`);
  }
  if (flags.profile && plan.every(({ byWheel }) => byWheel)) {
    throw new Error('--profile scrolls by script: choose another --workload.');
  }

  return { ...flags, plan, runs: count('runs', runs), limit: count('limit', limit) };
}
