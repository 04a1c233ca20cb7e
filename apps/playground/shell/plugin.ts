import type { Plugin } from 'vite';
import { pages } from '../pages.ts';
import { artworkUrl } from './artwork.ts';

// Inline and in the head, so that a stored choice applies before the first paint.
const restoreTheme = `try{document.documentElement.dataset.theme=localStorage.getItem('sightline-theme')??''}catch{}`;

const head = `
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="/icon.svg">
<script>${restoreTheme}</script>
<link rel="stylesheet" href="/shell/shell.css">
<script type="module" src="/shell/theme.ts"></script>`;

function header(current: string): string {
  const home = '../'.repeat(current.split('/').length - 1) || './';
  const links = pages.map(
    ({ path, label }) =>
      `<a href="${home}${path}"${path === current ? ' aria-current="page"' : ''}>${label}</a>`,
  );
  return `
<header class="site-header">
  <a class="skip-link" href="#main">Skip to content</a>
  <a class="site-name" href="${home}">
    <svg viewBox="0 0 32 32" aria-hidden="true"><path d="M6 20a10 10 0 0 1 20 0z"/><rect y="23" width="32" height="3" rx="1.5"/></svg>
    Sightline
  </a>
  <nav aria-label="Pages">${links.join('')}</nav>
  <button class="theme-switch" type="button" aria-label="Dark theme" aria-pressed="false">
    <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor"/></svg>
  </button>
</header>`;
}

const footer = `
<footer class="site-footer">
  <p>Sightline reveals content as it scrolls into view. MIT licence.</p>
  <p>Every picture here is drawn from a seed. Nothing comes from the network.</p>
</footer>`;

/** Writes the shared parts and the artwork into each listed page, so that they need no script. */
export function shell(): Plugin {
  return {
    name: 'playground-shell',
    transformIndexHtml: {
      order: 'pre',
      handler(html, context) {
        const drawn = html.replace(
          /src="art:(\d+)"/g,
          (_, seed: string) => `src="${artworkUrl(Number(seed))}"`,
        );
        const page = pages.find(({ path }) => context.path === `/${path}index.html`);
        if (!page) return drawn;
        return drawn
          .replace('<head>', (tag) => tag + head)
          .replace(/<body[^>]*>/, (tag) => tag + header(page.path))
          .replace('</body>', (tag) => footer + tag);
      },
    },
  };
}
