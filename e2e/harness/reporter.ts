import { appendFileSync } from 'node:fs';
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

const MESSAGE_LENGTH = 400;

/** Adds what failed to the file that `run.mjs` names, for the summary that ends its output. */
export const failuresReporter: Reporter = {
  onTestRunEnd(modules, unhandledErrors) {
    const file = process.env.SIGHTLINE_FAILURES;
    if (!file) return;
    const record = (name: string, errors: readonly { message: string }[] = []) => {
      for (const { message } of errors) {
        appendFileSync(file, `  ${name}\n    ${message.slice(0, MESSAGE_LENGTH)}\n`);
      }
    };
    for (const module of modules) {
      record(module.relativeModuleId, module.errors());
      for (const test of module.children.allTests('failed')) {
        record(`${module.relativeModuleId} > ${test.fullName}`, test.result().errors);
      }
    }
    record('outside any test', unhandledErrors);
  },
};
