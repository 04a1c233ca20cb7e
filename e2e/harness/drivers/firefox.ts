import puppeteer from 'puppeteer-core';
import { findProgram } from '../find-browser.mjs';
import { viewport } from '../settings';
import type { Driver, Problem } from './types';

export async function launch(): Promise<Driver> {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });

  // A new tab is slow in Firefox, so the tests share one.
  const page = await browser.newPage();
  const problems: Problem[] = [];
  page.on('pageerror', (error) => problems.push({ kind: 'error', text: String(error) }));
  page.on('console', (message) => {
    if (message.type() === 'warn') problems.push({ kind: 'warning', text: message.text() });
    if (message.type() === 'error') problems.push({ kind: 'error', text: message.text() });
  });
  let prepared: Promise<unknown> | undefined;

  return {
    close: () => browser.close(),
    async newTab(script) {
      prepared ??= page.evaluateOnNewDocument(script);
      await prepared;
      await page.setViewport(viewport);
      problems.length = 0;

      return {
        goto: (url) => page.goto(url),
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
        close: () => page.mouse.move(0, 0),
      };
    },
  };
}
