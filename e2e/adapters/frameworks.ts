import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { bundle, engine, entry, type Page } from '../harness';
import { initialProps } from './apps/shared.js';
import {
  type Compiler,
  compiledReact,
  memoize,
  svelte4,
  svelte5,
  svelte5Attachments,
  vue,
} from './compilers';

export interface Framework {
  name: string;
  /** The folder under apps/. */
  app: string;
  /** What follows `client` and `server` in its file names. */
  suffix?: string;
  compiler?: Compiler;
  /** Does the compiler's work on source that is not in a file. */
  transform?: (source: string) => string;
  alias?: Record<string, string>;
}

const all: Framework[] = [
  { name: 'vanilla', app: 'vanilla' },
  { name: 'React 19', app: 'react' },
  { name: 'React 19 compiled', app: 'react', compiler: compiledReact, transform: memoize },
  { name: 'React 18', app: 'react', alias: { react: 'react18', 'react-dom': 'react-dom18' } },
  { name: 'Vue', app: 'vue', compiler: vue },
  { name: 'Svelte 5', app: 'svelte', compiler: svelte5 },
  { name: 'Svelte 5 attachments', app: 'svelte', compiler: svelte5Attachments },
  { name: 'Svelte 4', app: 'svelte', suffix: '4', compiler: svelte4, alias: { svelte: 'svelte4' } },
];

/** Entries and browsers differ in core alone, so the others run on the first form of each framework. */
export const frameworks = all.filter(
  ({ app }, index) => (entry === 'default' && engine === 'chromium') || app !== all[index - 1]?.app,
);

export const frameworksOf = (...apps: string[]): Framework[] =>
  frameworks.filter(({ app }) => apps.includes(app));

const here = fileURLToPath(new URL('.', import.meta.url));
const bundles = new Map<string, Promise<string>>();

/** Bundles source with a framework's development build, which is the one that warns. */
export function build(framework: Framework, source: string, server = false): Promise<string> {
  const key = framework.name + source;
  const made =
    bundles.get(key) ??
    bundle(framework.transform?.(source) ?? source, {
      resolveDir: here,
      absWorkingDir: here,
      alias: framework.alias,
      plugins: framework.compiler ? [framework.compiler(server)] : [],
      conditions: ['development'],
      define: {
        'process.env.NODE_ENV': '"development"',
        'process.env.SIGHTLINE_ENTRY': JSON.stringify(entry),
        __VUE_OPTIONS_API__: 'false',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
      ...(server && { platform: 'node', format: 'cjs' }),
    });
  bundles.set(key, made);
  return made;
}

type Props = Partial<typeof initialProps>;

/** Renders the page here in Node, where there is no DOM. */
export async function renderOnServer(framework: Framework, props: Props = {}): Promise<string> {
  const { app, suffix = '' } = framework;
  const code = await build(framework, `export * from './apps/${app}/server${suffix}'`, true);
  const module = { exports: {} as { render(props: Props): string } };
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports.render({ ...initialProps, ...props });
}

// Each part of the page is a screen and more from the next.
const css = `
  main > :not(#status) { display: block; margin: 0 0 900px }
  main > #group { display: flex; gap: 10px; padding: 0; width: 740px }
  #group > li { display: block; flex: 1; height: 50px }
  #scroller { height: 100px; overflow: auto }
  #inner { height: 20px; margin: 400px 0 }
  #tracked { height: 200px }
  nav { position: fixed; top: 0 }
  article { padding: 1000px 0 }
  article > h2 { height: 1000px; margin: 0 }`;

/** Opens an empty page, or the server's, with `app.start()` and `app.set()` ready to call. */
export async function load(
  page: Page,
  framework: Framework,
  html = '',
  moreCss = '',
): Promise<void> {
  const client = await build(
    framework,
    `import { start } from './apps/${framework.app}/client${framework.suffix ?? ''}';
    import { initialProps } from './apps/shared.js';
    let props, set;
    window.calls = [];
    window.app = {
      start(patch, hydrate) {
        props = { ...initialProps, ...patch };
        set = start(document.querySelector('#app'), props, hydrate);
        if (props.view !== 'page') return t.until(() => t.$$('#app > *').length).then(() => t.frames());
        return t.until(() => !props.mounted || t.$$('#status')[0]?.textContent === 'in');
      },
      set(patch) {
        set((props = { ...props, ...patch }));
        return t.frames(3);
      },
    };`,
  );
  await page.open(`<div id="app">${html}</div>`, {
    css: css + moreCss,
    scripts: [client],
    core: false,
  });
}

/** Mounts the page on the client. */
export async function mount(page: Page, framework: Framework, props: Props = {}): Promise<void> {
  await load(page, framework);
  await page.evaluate((patch) => app.start(patch), props);
}
