import { hash } from 'node:crypto';
import type { CDPSession, Page as PlaywrightPage } from 'playwright-core';
import { bundle } from './bundle';
import type { Key, Problem, Tab } from './drivers/types';
import type { Route, Server } from './server';
import { engine } from './settings';

export interface DocumentOptions {
  /** Style rules. The body has no margin. */
  css?: string;
  /** Markup for the head. */
  head?: string;
  /** Classic scripts for the head, as `bundle()` returns them. They run after core. */
  scripts?: string[];
  /** Code or a function to run at the end of the body, before the first paint. */
  script?: string | (() => unknown);
  /** `false` leaves `window.Sightline` out, for a bundle that brings its own copy. */
  core?: boolean;
  /** Attributes of the html element. */
  html?: string;
  headers?: Record<string, string>;
}

type Point = { x: number; y: number };

/** Markup for the head that holds the first paint back, and for the body that lets it go. */
const PAINT_HOLD = [
  '<link rel="expect" href="#parsed" blocking="render">',
  '<script id="parsed"></script>',
];

export const helpers = await bundle(`import './harness/in-page'`);
let core: Promise<string> | undefined;
let serial = 0;

/** The one interface that every browser test uses. See e2e/README.md. */
export class Page {
  readonly #tab: Tab;
  readonly #server: Server;
  #problems: Problem[] = [];
  #baseCss = 'body{margin:0}';

  constructor(tab: Tab, server: Server) {
    this.#tab = tab;
    this.#server = server;
  }

  get origin(): string {
    return this.#server.origin;
  }

  /** Serves the same routes, for cross-origin frames. */
  get otherOrigin(): string {
    return this.#server.otherOrigin;
  }

  /** Serves something as it is at `path`, and returns the path. */
  serve(path: string, route: Route): string {
    this.#server.routes.set(path, route);
    return path;
  }

  /** Serves a document around `body`, and returns its path. A CSP of 'self' fits it. */
  async document(body: string, options: DocumentOptions = {}): Promise<string> {
    const { css = '', head = '', html = '', scripts = [], script, headers = {} } = options;
    // Named by content, so that the browser can keep them from test to test.
    const asset = (type: string, text: string) =>
      this.serve(`/${hash('sha1', text)}.${type}`, {
        body: text,
        headers: { 'cache-control': 'max-age=3600' },
      });
    const tag = (code: string) => `<script src="${asset('js', code)}"></script>`;
    core ??= bundle(`import * as core from '@sightline/core'; window.Sightline = { ...core };`);
    const first = [
      helpers,
      engine === 'webkit' ? 't.collectProblems()' : '',
      options.core === false ? '' : await core,
    ];
    // Inline where allowed: the browser may paint while it waits for a file.
    const last = typeof script === 'function' ? `(${script})()` : script;
    const isInline = last && !headers['content-security-policy'];
    const ending = last && (isInline ? inline(last) : tag(last));
    // A busy parser also pauses for a paint. A body with scripts of its own may count on one.
    const [holdPaint, releasePaint] = isInline && !body.includes('<script') ? PAINT_HOLD : ['', ''];
    return this.serve(`/${serial++}.html`, {
      headers,
      body: `<!doctype html><html ${html}><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width">${tag(first.join(';\n'))}
<link rel="stylesheet" href="${asset('css', this.#baseCss + css)}">${head}
${scripts.map(tag).join('')}${holdPaint}</head><body>${body}${ending ?? ''}${releasePaint}</body></html>`,
    });
  }

  /** Opens a document around `body`, and waits until it has been painted. */
  async open(body: string, options: DocumentOptions & { hash?: string } = {}): Promise<void> {
    await this.goto((await this.document(body, options)) + (options.hash ?? ''));
  }

  /** Opens a served path or a whole URL, and waits until it has been painted. */
  async goto(url: string): Promise<void> {
    await this.#collect();
    await this.#tab.goto(new URL(url, this.origin).href);
    await this.evaluate('t.frames()');
  }

  async reload(): Promise<void> {
    await this.#collect();
    await this.#tab.reload();
    await this.evaluate('t.frames()');
  }

  /** Goes back to the previous document, from the back/forward cache or not. */
  async back(): Promise<void> {
    await this.#collect();
    await this.#tab.back();
    await this.evaluate('t.frames()');
  }

  /** Runs a function, or an expression, in the page. Arguments and result travel as JSON. */
  async evaluate<Args extends unknown[], Result>(
    code: string | ((...args: Args) => Result),
    ...args: Args
  ): Promise<Awaited<Result>> {
    const reply = await this.#tab.run(
      `(async () => (${call(code, args)}))().then(
        (value) => JSON.stringify({ value }),
        (error) => JSON.stringify({ error: String(error) }))`,
    );
    const { value, error } = JSON.parse(reply);
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }

  /** Waits up to 5 s until a function, or an expression, is truthy in the page. */
  waitFor<Args extends unknown[], Result>(
    code: string | ((...args: Args) => Result),
    ...args: Args
  ): Promise<Awaited<Result>> {
    return this.evaluate(`t.until(() => (${call(code, args)}))`);
  }

  /** WebKit's window goes no narrower than about 500 px. */
  async resize(width: number, height: number): Promise<void> {
    await this.#tab.resize(width, height);
    await this.waitFor(`innerWidth === ${width} && innerHeight === ${height}`);
    await this.evaluate('t.frames()');
  }

  async press(key: Key): Promise<void> {
    await this.#tab.press(key);
  }

  /** A real click, on whatever is at a point or at the middle of an element. It never scrolls. */
  async click(target: string | Point): Promise<void> {
    const { x, y } = await this.#point(target);
    await this.#tab.click(x, y);
  }

  async hover(target: string | Point): Promise<void> {
    const { x, y } = await this.#point(target);
    await this.#tab.move(x, y);
  }

  /** Turns the wheel, and does not wait for the scrolling to end. */
  async wheel(deltaY: number, { deltaX = 0, x = 200, y = 200 } = {}): Promise<void> {
    await this.#tab.wheel(x, y, deltaX, deltaY);
  }

  /** The viewport as a PNG. */
  screenshot(): Promise<Uint8Array> {
    return this.#tab.screenshot();
  }

  /** Gives this test scrollbars that take up room: 15 px, or 12 in Firefox. Call it before all else. */
  async showScrollbars(): Promise<void> {
    // WebKit's own lie over the page, but styled ones do not.
    if (engine === 'webkit') this.#baseCss += '::-webkit-scrollbar{width:15px;height:15px}';
    await this.#tab.showScrollbars?.();
  }

  async reducedMotion(on = true): Promise<void> {
    await (this.#tab.reducedMotion ?? lacks('reducedMotion'))(on);
  }

  async printMedia(on = true): Promise<void> {
    await (this.#tab.printMedia ?? lacks('printMedia'))(on);
  }

  /** Really prints, with `beforeprint` and `afterprint`. */
  pdf(): Promise<Uint8Array> {
    return (this.#tab.pdf ?? lacks('pdf'))();
  }

  get playwright(): PlaywrightPage {
    return this.#tab.playwright ?? lacks('cdp');
  }

  cdp(): Promise<CDPSession> {
    return this.playwright.context().newCDPSession(this.playwright);
  }

  /** Takes the console warnings so far. Any that no test takes fail it. */
  warnings(): Promise<string[]> {
    return this.#take('warning');
  }

  /** Takes the uncaught and console errors so far. Any that no test takes fail it. */
  errors(): Promise<string[]> {
    return this.#take('error');
  }

  async #collect(): Promise<void> {
    this.#problems.push(...(await this.#tab.takeProblems()));
  }

  async #take(kind: Problem['kind']): Promise<string[]> {
    await this.#collect();
    const taken = this.#problems.filter((problem) => problem.kind === kind);
    this.#problems = this.#problems.filter((problem) => problem.kind !== kind);
    return taken.map((problem) => problem.text);
  }

  async #point(target: string | Point): Promise<Point> {
    if (typeof target !== 'string') return target;
    const box: DOMRect = await this.evaluate(
      `t.$(${JSON.stringify(target)}).getBoundingClientRect()`,
    );
    return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
  }
}

function call(code: unknown, args: unknown[]): string {
  if (typeof code === 'string') return code;
  return `(${code})(${args.map((arg) => JSON.stringify(arg) ?? 'undefined')})`;
}

function inline(code: string): string {
  return `<script>${code.replaceAll('</script', '<\\/script')}</script>`;
}

function lacks(capability: string): never {
  throw new Error(`${engine} cannot stage this. Declare the test with needs('${capability}').`);
}
