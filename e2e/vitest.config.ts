import { defineConfig } from 'vitest/config';
import { unstagedReporter } from './harness/reporter.ts';

export default defineConfig({
  test: {
    include: ['*/**/*.test.{ts,tsx,js,mjs}'],
    // One worker keeps one browser for every file.
    fileParallelism: false,
    isolate: false,
    testTimeout: 30_000,
    chaiConfig: { truncateThreshold: 240 },
    hookTimeout: 60_000,
    reporters: ['default', unstagedReporter],
  },
});
