import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { pages } from './pages.ts';
import { shell } from './shell/plugin.ts';

export default defineConfig({
  appType: 'mpa',
  // Relative addresses, so the build can be served from any folder.
  base: './',
  plugins: [shell()],
  build: {
    rolldownOptions: {
      input: pages.map(({ path }) => fileURLToPath(new URL(`${path}index.html`, import.meta.url))),
    },
  },
});
