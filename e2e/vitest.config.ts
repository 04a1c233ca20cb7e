import { defineConfig } from 'vitest/config';
import { failuresReporter, unstagedReporter } from './harness/reporter.ts';
import { workers } from './harness/settings.ts';

export default defineConfig({
  test: {
    include: ['*/**/*.test.{ts,tsx,js,mjs}'],
    maxWorkers: workers,
    // A worker keeps one browser for all its files.
    isolate: false,
    testTimeout: 30_000,
    chaiConfig: { truncateThreshold: 240 },
    hookTimeout: 60_000,
    reporters: ['default', unstagedReporter, failuresReporter],
  },
});
