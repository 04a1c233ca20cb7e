import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { kilobytes, table } from '../report/format.ts';
import { type Import, imports } from './imports.ts';

export interface Size extends Import {
  bytes: number;
}

export function measureSizes(): Size[] {
  const cwd = join(import.meta.dirname, '..');
  const command = ['node_modules/size-limit/bin.js', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  const report: { name: string; size: number }[] = stdout.startsWith('[') ? JSON.parse(stdout) : [];

  function bytesOf({ name }: Import): number {
    const found = report.find((each) => each.name === name);
    if (!found) throw new Error(`size-limit did not measure ${name}.\n${stderr}${stdout}`);
    return found.size;
  }

  return imports.map((each) => {
    const base = each.onTopOf && imports.find(({ id }) => id === each.onTopOf);
    return { ...each, bytes: bytesOf(each) - (base ? bytesOf(base) : 0) };
  });
}

export const isOverLimit = ({ bytes, limit = Infinity }: Size): boolean => bytes > limit;

export const sizeTable = (sizes: Size[]): string =>
  table(
    ['Import', 'Size'],
    sizes.map(({ name, bytes, limit, onTopOf }) => [
      limit ? `**Sightline** ${name}` : name,
      (onTopOf ? '+' : '') + kilobytes(bytes),
    ]),
  );
