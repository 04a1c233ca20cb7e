import { type Browser, chromium, type Page } from 'playwright-core';
import { findChromium } from '../find-browser.mjs';
import { viewport } from '../settings';
import { goBack } from './go-back';
import type { Driver, Problem } from './types';

/** A browser, and since a new page is slow, one that a test has left as it found it. */
interface Instance {
  browser: Browser;
  spare?: Page | undefined;
}

async function start(...ignoredArgs: string[]): Promise<Instance> {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    // A headless shell, such as the packaged Chromium, has no back/forward cache unless asked.
    args: ['--disable-gpu', '--disable-quic', '--enable-bfcache', '--js-flags=--expose-gc'],
    ignoreDefaultArgs: ['--disable-back-forward-cache', ...ignoredArgs],
  });
  return { browser };
}

export async function launch(): Promise<Driver> {
  const usual = await start();
  /** Scrollbars are hidden for a whole browser, so the first test that wants them starts another. */
  let withScrollbars: Instance | undefined;
  const problems: Problem[] = [];

  async function takePage(instance: Instance, script: string): Promise<Page> {
    const { browser, spare } = instance;
    instance.spare = undefined;
    if (spare) return spare;
    const page = await browser.newPage({ viewport });
    page.on('pageerror', (error) => problems.push({ kind: 'error', text: String(error) }));
    page.on('console', (message) => {
      const kind = message.type();
      if (kind === 'warning' || kind === 'error') problems.push({ kind, text: message.text() });
    });
    await page.addInitScript(script);
    return page;
  }

  return {
    close: () => Promise.all([usual.browser.close(), withScrollbars?.browser.close()]),
    async newTab(script) {
      let instance = usual;
      let page = await takePage(instance, script);
      let reusable = true;
      const spend = () => {
        reusable = false;
        return page;
      };
      problems.length = 0;

      return {
        get playwright() {
          return spend();
        },
        // Only the harness's own documents are sure to have a new address and store nothing.
        goto: (url) => (/\/\d+\.html/.test(url) ? page : spend()).goto(url),
        back: () => goBack((expression) => spend().evaluate(expression)),
        reload: () => page.reload(),
        run: (expression) => page.evaluate(expression),
        resize: (width, height) => page.setViewportSize({ width, height }),
        press: (key) => page.keyboard.press(key),
        move: (x, y) => spend().mouse.move(x, y),
        click: (x, y) => spend().mouse.click(x, y),
        async wheel(x, y, deltaX, deltaY) {
          await spend().mouse.move(x, y);
          await page.mouse.wheel(deltaX, deltaY);
        },
        screenshot: () => page.screenshot({ caret: 'initial' }),
        async showScrollbars() {
          instance.spare = page;
          withScrollbars ??= await start('--hide-scrollbars');
          instance = withScrollbars;
          page = await takePage(instance, script);
        },
        reducedMotion: (on) => page.emulateMedia({ reducedMotion: on ? 'reduce' : null }),
        printMedia: (on) => page.emulateMedia({ media: on ? 'print' : null }),
        pdf: () => page.pdf({ printBackground: true }),
        takeProblems: async () => problems.splice(0),
        async close() {
          if (!reusable) return page.close();
          await page.setViewportSize(viewport);
          await page.emulateMedia({ media: null, reducedMotion: null });
          instance.spare = page;
        },
      };
    },
  };
}
