import { kilobytes, table } from '../report/format.ts';
import { sizeTargets, targetTable } from '../report/targets.ts';
import { isOverLimit, measureSizes } from './measure.ts';
import { checkXState } from './xstate.ts';

const sizes = measureSizes();
const rows = sizes.map(({ name, bytes, limit }) =>
  limit ? [`Sightline ${name}`, kilobytes(bytes), kilobytes(limit)] : [name, kilobytes(bytes)],
);
console.log(`${table(['Import', 'Size', 'Limit in CI'], rows)}\n`);
console.log(`${targetTable(sizeTargets(sizes))}\n`);

for (const { name, bytes, limit } of sizes.filter(isOverLimit)) {
  console.error(`FAILED     ${name} is ${bytes} B, over its ${limit} B (bench/size/imports.ts)`);
  process.exitCode = 1;
}

for (const { code, free } of await checkXState()) {
  console.log(free ? `No XState  ${code}` : `FAILED     ${code} pulls in XState`);
  if (!free) process.exitCode = 1;
}
