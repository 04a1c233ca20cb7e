// Scrubbing and the page's progress, in each framework. The page is described in apps/.
import { describe, expect, test } from '../harness';
import { frameworksOf, load, renderOnServer } from './frameworks';
import { spy } from './spies';

const view = 'scrubbed';

const expectOpacity = (page, selector, expected) =>
  page.waitFor((it, value) => Math.abs(t.opacity(it) - value) < 0.01, selector, expected);

describe.each(frameworksOf('react', 'vue', 'svelte'))('$name', (framework) => {
  test('a scrub follows the scroll with no renders, and restarts only for new values', async ({
    page,
  }) => {
    const html = await renderOnServer(framework, { view });
    expect(html).not.toMatch(/style|scrub|range/);
    await load(page, framework, html);
    await page.evaluate(spy);
    await page.evaluate((props) => app.start(props, true), { view });
    await expectOpacity(page, '#bar', 0);
    await page.evaluate(() => calls.splice(0));

    await page.evaluate(() => t.scroll((document.documentElement.scrollHeight - innerHeight) / 4));
    await expectOpacity(page, '#bar', 0.25);
    await page.waitFor(() => t.$('#whole').textContent === '0.25');
    // The range is 400 px long: from the subject's first pixel until it is centred.
    await page.evaluate(() => t.scroll(t.$('#tracked').offsetTop - innerHeight + 200));
    await expectOpacity(page, '#faded', 0.5);
    expect(await page.evaluate(() => [...new Set(calls)])).toEqual(['progress']);

    const rerender = await page.evaluate(async () => {
      // The last reading of a scroll comes once it is at rest.
      for (let count = -1; count !== calls.length; await t.frames(15)) count = calls.length;
      calls.length = 0;
      const before = document.getAnimations();
      const { observations } = made;
      await app.set({ active: true });
      return {
        className: t.$('main').className,
        kept: document.getAnimations().map((animation) => before.includes(animation)),
        observations: made.observations - observations,
        isTold: calls.includes('progress'),
      };
    });
    expect(rerender).toEqual({
      className: 'on',
      kept: [true, true],
      observations: 0,
      isTold: false,
    });

    await page.evaluate(() => app.set({ faintest: 0.5, disabled: true }));
    await expectOpacity(page, '#bar', 1);
    await expectOpacity(page, '#faded', 0.75);

    const left = await page.evaluate(async () => {
      const animations = document.getAnimations();
      await app.set({ mounted: false });
      return { ...held(), states: animations.map(({ playState }) => playState) };
    });
    expect(left).toEqual({ observations: 0, listeners: [], states: ['idle'] });
  });
});
