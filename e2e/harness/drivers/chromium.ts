import { chromium } from 'playwright-core';
import { findChromium } from '../find-browser.mjs';
import { viewport } from '../settings';
import type { Driver, Problem } from './types';

export async function launch(): Promise<Driver> {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--js-flags=--expose-gc'],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });

  return {
    close: () => browser.close(),
    async newTab(script) {
      const page = await browser.newPage({ viewport });
      const problems: Problem[] = [];
      page.on('pageerror', (error) => problems.push({ kind: 'error', text: String(error) }));
      page.on('console', (message) => {
        const kind = message.type();
        if (kind === 'warning' || kind === 'error') problems.push({ kind, text: message.text() });
      });
      await page.addInitScript(script);

      return {
        playwright: page,
        goto: (url) => page.goto(url),
        reload: () => page.reload(),
        run: (expression) => page.evaluate(expression),
        resize: (width, height) => page.setViewportSize({ width, height }),
        press: (key) => page.keyboard.press(key),
        move: (x, y) => page.mouse.move(x, y),
        click: (x, y) => page.mouse.click(x, y),
        async wheel(x, y, deltaX, deltaY) {
          await page.mouse.move(x, y);
          await page.mouse.wheel(deltaX, deltaY);
        },
        screenshot: () => page.screenshot({ caret: 'initial' }),
        reducedMotion: (on) => page.emulateMedia({ reducedMotion: on ? 'reduce' : null }),
        printMedia: (on) => page.emulateMedia({ media: on ? 'print' : null }),
        pdf: () => page.pdf({ printBackground: true }),
        takeProblems: async () => problems.splice(0),
        close: () => page.close(),
      };
    },
  };
}
