import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const DIRECTIVE = "'use client';\n";

export default defineConfig({
  entry: ['src/index.ts', 'src/lite.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The entries share a chunk, and so their defaults, in both formats.
  splitting: true,
  dts: true,
  clean: true,
  // Not a banner: in split CommonJS that lands after the first statement, where it means nothing.
  async onSuccess() {
    for (const file of readdirSync('dist').filter((name) => /\.c?js$/.test(name))) {
      const code = readFileSync(`dist/${file}`, 'utf8');
      if (!code.startsWith(DIRECTIVE)) writeFileSync(`dist/${file}`, DIRECTIVE + code);
    }
  },
});
