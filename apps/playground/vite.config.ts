import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { pages } from './pages.ts';
import { shell } from './shell/plugin.ts';

export default defineConfig({
  appType: 'mpa',
  // Relative addresses, so the build can be served from any folder.
  base: './',
  plugins: [shell(), vue(), svelte({ configFile: false })],
  build: {
    rolldownOptions: {
      // React libraries begin with 'use client', which means nothing here.
      checks: { moduleLevelDirective: false },
      input: pages.map(({ path }) => fileURLToPath(new URL(`${path}index.html`, import.meta.url))),
    },
  },
});
