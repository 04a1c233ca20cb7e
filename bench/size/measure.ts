import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { kilobytes, table } from '../report/format.ts';
import { type Import, imports } from './imports.ts';

export interface Size extends Import {
  bytes: number;
  /** False when size-limit finds it over its ceiling, or over its budget if it has no ceiling. */
  passed: boolean;
}

export function measureSizes(): Size[] {
  const cwd = join(import.meta.dirname, '..');
  const command = ['node_modules/size-limit/bin.js', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  const report: { name: string; size: number; passed?: boolean }[] = stdout.startsWith('[')
    ? JSON.parse(stdout)
    : [];

  return imports.map((each) => {
    const found = report.find(({ name }) => name === each.name);
    if (!found) throw new Error(`size-limit did not measure ${each.name}.\n${stderr}${stdout}`);
    return { ...each, bytes: found.size, passed: found.passed !== false };
  });
}

export const sizeTable = (sizes: Size[]): string =>
  table(
    ['Import', 'Size', 'Budget', 'Result', 'Growth ceiling'],
    sizes.map(({ name, bytes, budget, ceiling }) =>
      budget
        ? [
            `Sightline ${name}`,
            kilobytes(bytes),
            kilobytes(budget),
            bytes <= budget ? 'met' : '**missed**',
            kilobytes(ceiling ?? budget),
          ]
        : [name, kilobytes(bytes)],
    ),
  );
