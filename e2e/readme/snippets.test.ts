// The snippets under "Four ways in", taken from README.md itself, behind a slow script.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { filmScript, serveSlowly } from '../aos/film';
import { read } from '../aos/stage';
import { bundle, describe, expect, needs, type Page, test } from '../harness';

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const section = readme.split(/^## /m).find((text) => text.startsWith('Four ways in')) ?? '';
const blocks = [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)];
const snippet = (language: string) => blocks.find((block) => block[1] === language)?.[2] ?? '';

const serveScript = (page: Page, path: string, code: string) =>
  serveSlowly(page, path, 200, 'text/javascript', code);

async function expectEntrance(page: Page, played: string[]) {
  await page.waitFor((count) => film.summary().played.length === count, played.length);
  await page.waitFor(() => t.$$('h2, li').every((element) => t.opacity(element) === 1));
  expect(await page.evaluate(() => film.summary())).toMatchObject({ played, blinked: [] });
}

const entranceCss = read('@sightline/core/entrance.css');

const options = { core: false, scripts: [filmScript('h2, li')] };

test('every snippet is one of those below', () => {
  expect(blocks.map((block) => block[1])).toEqual(['html', 'js', 'jsx', 'vue', 'svelte']);
});

describe('HTML', () => {
  const [, head = '', body = ''] =
    /<head>(.*)<\/head>\s*<body>(.*)<\/body>/s.exec(snippet('html')) ?? [];

  test('with the script tag', async ({ page }) => {
    serveScript(page, '/mini.global.js', read('@sightline/core/mini.global.js'));
    await page.open(body, { ...options, head });
    await expectEntrance(page, ['Hello', 'One', 'Two']);
  });

  test('with a bundler', async ({ page }) => {
    // A bundler moves imported CSS to a file of its own, linked in the head.
    const sheets = [...snippet('js').matchAll(/^import '(.*\.css)';$/gm)];
    const css = sheets.map(([, name]) => read(name)).join('');
    const code = await bundle(snippet('js'), { loader: { '.css': 'empty' } });
    const head = `<script type="module" src="${serveScript(page, '/main.js', code)}"></script>`;
    await page.open(body, { ...options, css, head });
    await expectEntrance(page, ['Hello', 'One', 'Two']);
  });
});

const frameworks = [
  {
    name: 'React',
    hero: 'h1',
    component: () => snippet('jsx').replace('export const Title =', 'export default'),
    mount: `import { createRoot } from 'react-dom/client'; createRoot(target).render(<App />)`,
    hydrate: `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(target, <App />)`,
    render: `import { renderToString } from 'react-dom/server'; export const html = renderToString(<App />)`,
  },
  {
    name: 'Vue',
    component: (ssr: boolean) =>
      compileScript(parse(snippet('vue')).descriptor, {
        id: 'app',
        inlineTemplate: true,
        templateOptions: { ssr, ssrCssVars: [] },
      }).content,
    mount: `import { createApp } from 'vue'; createApp(App).mount(target)`,
    hydrate: `import { createSSRApp } from 'vue'; createSSRApp(App).mount(target)`,
    render: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
      export const html = renderToString(createSSRApp(App))`,
  },
  {
    name: 'Svelte',
    gap: { webkit: "it styles what a module script has added before Svelte's actions run" },
    component: (ssr: boolean) =>
      compile(snippet('svelte'), { generate: ssr ? 'server' : 'client' }).js.code,
    mount: `import { mount } from 'svelte'; mount(App, { target })`,
    hydrate: `import { hydrate } from 'svelte'; hydrate(App, { target })`,
    render: `import { render } from 'svelte/server'; export const html = render(App).body`,
  },
];

describe.for(frameworks)('$name', ({ gap = {}, hero, component, mount, hydrate, render }) => {
  const build = (entry: string, isServer = false) =>
    bundle(`import App from 'snippet'; ${entry}`, {
      define: {
        'process.env.NODE_ENV': '"production"',
        __VUE_OPTIONS_API__: 'false',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
      loader: { '.css': 'empty' },
      plugins: [
        {
          name: 'snippet',
          setup({ onResolve, onLoad }) {
            onResolve({ filter: /^snippet$/ }, ({ path }) => ({ path, namespace: 'readme' }));
            onLoad({ filter: /./, namespace: 'readme' }, () => ({
              contents: component(isServer),
              loader: 'jsx',
              resolveDir: import.meta.dirname,
            }));
          },
        },
      ],
      ...(isServer && { platform: 'node', format: 'cjs' }),
    });

  async function serverHtml(): Promise<string> {
    const module = { exports: { html: '' } };
    new Function('module', 'require', await build(render, true))(
      module,
      createRequire(import.meta.url),
    );
    return module.exports.html;
  }

  async function open(page: Page, entry: string, html = '', css = '') {
    const code = await build(`const target = document.querySelector('#app'); ${entry}`);
    const head = `<script type="module" src="${serveScript(page, '/main.js', code)}"></script>`;
    await page.open(`Welcome<div id="app">${html}</div>`, {
      ...options,
      head,
      css: css + entranceCss,
    });
  }

  needs(gap)('rendered on the client, on the first screen', async ({ page }) => {
    await open(page, mount);
    await expectEntrance(page, ['Hello']);
  });

  test('rendered on the server, further down', async ({ page }) => {
    const html = await serverHtml();
    expect(html).toContain('Hello');
    await open(page, hydrate, html, '#app { margin: 150vh 0 }');
    await page.waitFor(() => t.state('h2') === 'hidden');
    await page.evaluate(() => t.scrollTo('h2'));
    await expectEntrance(page, ['Hello']);
  });

  if (hero) {
    test('its hero plays from the server, with no script', async ({ page }) => {
      const css = `${entranceCss} ${hero} { --reveal-duration: 60s !important }`;
      await page.open(await serverHtml(), { core: false, css });
      await page.waitFor((it) => t.opacity(it) > 0.011 && t.opacity(it) < 0.5, hero);
    });
  }
});
