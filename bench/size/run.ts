import { measureSizes, sizeTable } from './measure.ts';
import { checkXState } from './xstate.ts';

const sizes = measureSizes();
console.log(`${sizeTable(sizes)}\n`);

for (const { name, bytes, budget, ceiling, passed } of sizes) {
  if (passed) continue;
  const limit = ceiling ? `growth ceiling of ${ceiling} B` : `budget of ${budget} B`;
  console.error(`FAILED     ${name} is ${bytes} B, over its ${limit} (bench/size/imports.ts)`);
  process.exitCode = 1;
}

for (const { code, free } of await checkXState()) {
  console.log(free ? `No XState  ${code}` : `FAILED     ${code} pulls in XState`);
  if (!free) process.exitCode = 1;
}
