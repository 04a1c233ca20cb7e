import type { Reporter } from 'vitest/node';
import { engine } from './settings.ts';

/** Lists the tests that this engine's driver could not stage. */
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
    if (lines.length) console.log(`Not staged in ${engine}:\n${lines.join('\n')}\n`);
  },
};
