import { writeFileSync } from 'node:fs';
import { revealMachine } from '../src/machine/chart';

function named(value: unknown): string {
  if (typeof value === 'string') return value;
  throw new Error('The transition table can hold only named guards and actions.');
}

/** The statechart as source text, less the states and events that are named. */
function flatten(...omitted: string[]): string {
  const states = Object.values(revealMachine.states).filter(({ key }) => !omitted.includes(key));
  const rows = states.map((state) => {
    if (state.type !== 'atomic' || state.always || state.after.length || state.invoke.length) {
      throw new Error(`The transition table cannot express the state "${state.key}".`);
    }
    const events = [...state.transitions].filter(([event]) => !omitted.includes(event));
    const cells = events.map(([event, transitions]) => {
      const rules = transitions.map(
        ({ guard, actions, reenter, target: [target = state] = [] }) => {
          const moves = target !== state || reenter;
          const steps = moves ? [...state.exit, ...actions, ...target.entry] : actions;
          const names = [target.key, ...steps.map(named)].map((name) => `'${name}'`);
          return `[${guard ? `guards.${named(guard)}` : null}, ${names}]`;
        },
      );
      return `${event}: [${rules}]`;
    });
    return `${state.key}: { ${cells} }`;
  });
  return `{ ${rows} }`;
}

/** Flattens the statechart into the rules that `./lite` and `./mini` run. */
export function writeTable(path: string): void {
  writeFileSync(
    path,
    `// Generated from chart.ts by the build.
import * as guards from './guards';
import type { Table } from './types';

export const table: Table = ${flatten()};

/** The part of it that can be reached without the \`exit\` option. */
export const tableWithoutExit: Table = ${flatten('resetting', 'LEAVE')};
`,
  );
}
