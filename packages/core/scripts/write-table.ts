import { writeFileSync } from 'node:fs';
import { revealMachine } from '../src/machine/chart';

function named<Value>(value: Value): Value {
  if (value === undefined || typeof value === 'string') return value;
  throw new Error('The transition table can hold only named guards and actions.');
}

/** Flattens the statechart into the rules that `./lite` runs. */
export function writeTable(path: string): void {
  const table = Object.values(revealMachine.states).map((state) => {
    if (state.type !== 'atomic' || state.always || state.after.length || state.invoke.length) {
      throw new Error(`The transition table cannot express the state "${state.key}".`);
    }
    const rules = [...state.transitions].map(([event, transitions]) => [
      event,
      transitions.map(({ guard, actions, reenter, target: [target = state] = [] }) => {
        const moves = target !== state || reenter;
        const steps = moves ? [...state.exit, ...actions, ...target.entry] : actions;
        return [named(guard) ?? null, target.key, ...steps.map(named)];
      }),
    ]);
    return [state.key, Object.fromEntries(rules)];
  });
  writeFileSync(
    path,
    `// Generated from chart.ts by the build.
import type { Table } from './types';

export const table: Table = ${JSON.stringify(Object.fromEntries(table))};
`,
  );
}
