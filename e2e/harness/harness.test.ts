import { describe, engine, expect, needs, test } from '.';

describe('the harness', () => {
  test('opens a page with core, at the default size', async ({ page }) => {
    await page.open('<p id="a">a</p>', { css: 'body{opacity:.5} p{opacity:.5}' });
    expect(await page.evaluate(() => [innerWidth, innerHeight])).toEqual([800, 600]);
    expect(await page.evaluate((id) => t.opacity(id), '#a')).toBe(0.25);
    expect(await page.evaluate(() => typeof Sightline.inView)).toBe('function');
    await expect(page.evaluate(() => t.$('#none'))).rejects.toThrow('No element matches #none');
  });

  test('runs microtasks as a page does: after the script, and before a frame', async ({ page }) => {
    await page.open('');
    const order = await page.evaluate(async () => {
      const steps = [];
      requestAnimationFrame(() => steps.push('frame'));
      queueMicrotask(() => steps.push('microtask'));
      addEventListener('ping', () => steps.push('listener'));
      dispatchEvent(new Event('ping'));
      steps.push('script');
      await t.frames(1);
      return steps;
    });
    expect(order).toEqual(['listener', 'script', 'microtask', 'frame']);
  });

  test('hears warnings and errors', async ({ page }) => {
    await page.open('', { script: 'console.warn("careful"); throw new Error("broken")' });
    expect(await page.warnings()).toEqual(['careful']);
    expect(await page.errors()).toEqual([expect.stringContaining('broken')]);
  });

  test('sends real input', async ({ page }) => {
    await page.open('<button id="a" onclick="this.value++">a</button><input id="b">', {
      css: 'body{height:3000px}',
    });
    await page.click('#a');
    await page.waitFor(() => t.$('#a').value === '1');
    await page.press('Tab');
    await page.waitFor(() => document.activeElement.id === 'b');
    await page.wheel(300);
    await page.waitFor(() => scrollY > 0);
    await page.resize(500, 400);
    expect((await page.screenshot()).length).toBeGreaterThan(100);
  });

  test('reloads and goes back, under a strict policy', async ({ page }) => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    await page.open('<p>first</p>', { headers });
    await page.reload();
    await page.goto(page.serve('/second', '<!doctype html><p>second</p>'));
    await page.back();
    expect(await page.evaluate(() => t.$('p').textContent)).toBe('first');
  });

  needs('reducedMotion')('emulates reduced motion', async ({ page }) => {
    await page.open('');
    await page.reducedMotion();
    expect(await page.evaluate("matchMedia('(prefers-reduced-motion)').matches")).toBe(true);
  });
});

needs({ firefox: 'it cannot hold a paint back for an element' })(
  "a page's script runs before the first frame, however long the body takes to parse",
  async ({ page }) => {
    await page.open('<p>Text</p>'.repeat(30_000), {
      css: 'p + p { display: none }',
      scripts: ['requestAnimationFrame(() => (window.hasFrame = true))'],
      script: 'window.hadFrame = !!window.hasFrame',
    });
    expect(await page.evaluate('[hadFrame, hasFrame]')).toEqual([false, true]);
  },
);

test('showScrollbars() gives a long page a scrollbar that takes up room', async ({ page }) => {
  await page.showScrollbars();
  await page.open('', { core: false, css: 'body { height: 200vh }' });
  const width = await page.evaluate(() => innerWidth - document.documentElement.clientWidth);
  expect(width).toBe(engine === 'firefox' ? 12 : 15);
});
