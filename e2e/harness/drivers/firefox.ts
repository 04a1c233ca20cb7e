import puppeteer, { type Page } from 'puppeteer-core';
import { findProgram } from '../find-browser.mjs';
import { viewport } from '../settings';
import { goBack } from './go-back';
import type { Driver, Problem } from './types';

export async function launch(): Promise<Driver> {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });

  const problems: Problem[] = [];
  /** A new tab is slow in Firefox, so the tests share one. */
  let shared: Page | undefined;

  async function newPage(script: string): Promise<Page> {
    const page = await browser.newPage();
    page.on('pageerror', (error) => problems.push({ kind: 'error', text: String(error) }));
    page.on('console', (message) => {
      if (message.type() === 'warn') problems.push({ kind: 'warning', text: message.text() });
      if (message.type() === 'error') problems.push({ kind: 'error', text: message.text() });
    });
    await page.evaluateOnNewDocument(script);
    return page;
  }

  return {
    close: () => browser.close(),
    async newTab(script) {
      shared ??= await newPage(script);
      const page = shared;
      await page.setViewport(viewport);
      problems.length = 0;

      return {
        goto: (url) => page.goto(url),
        back() {
          // Puppeteer loses track of a tab that has come back from the cache.
          shared = undefined;
          return goBack((expression) => page.evaluate(expression));
        },
        reload: () => page.reload(),
        run: (expression) => page.evaluate(expression) as Promise<string>,
        resize: (width, height) => page.setViewport({ width, height }),
        press: (key) => page.keyboard.press(key === 'Space' ? ' ' : key),
        move: (x, y) => page.mouse.move(x, y),
        click: (x, y) => page.mouse.click(x, y),
        async wheel(x, y, deltaX, deltaY) {
          await page.mouse.move(x, y);
          await page.mouse.wheel({ deltaX, deltaY });
        },
        screenshot: () => page.screenshot(),
        pdf: () => page.pdf({ printBackground: true }),
        takeProblems: async () => problems.splice(0),
        close: () => (shared ? page.mouse.move(0, 0) : page.close()),
      };
    },
  };
}
