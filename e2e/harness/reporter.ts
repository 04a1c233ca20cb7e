import type { Reporter } from 'vitest/node';
import { engine, entry } from './settings.ts';

/** Lists the tests that this engine's driver could not stage, or that need another entry. */
export const unstagedReporter: Reporter = {
  onTestRunEnd(modules) {
    const lines = modules
      .flatMap((module) => [...module.children.allTests()])
      .flatMap((test) => {
        const result = test.result();
        return result.state === 'skipped' && result.note
          ? `  ${test.fullName}: ${result.note}`
          : [];
      });
    if (lines.length)
      console.log(`Not staged in ${engine}, ${entry} entry:\n${lines.join('\n')}\n`);
  },
};
