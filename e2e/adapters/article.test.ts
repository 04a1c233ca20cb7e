// The scroll spy and the text effects, in each framework. The page is described in apps/.
import { describe, expect, test } from '../harness';
import { frameworksOf, load, mount, renderOnServer } from './frameworks';
import { spy } from './spies';

const view = 'article';

/** Waits until the component shows this place, and only this link is current. */
const expectPlace = (page, place, link) =>
  expect
    .poll(
      () =>
        page.evaluate(() => [
          t.$('#place').textContent,
          t
            .$$('[aria-current]')
            .map((a) => a.hash)
            .join(),
        ]),
      { timeout: 5000, interval: 10 },
    )
    .toEqual([place, link]);

describe.each(frameworksOf('react', 'vue', 'svelte'))('$name', (framework) => {
  test('a scroll spy hydrates, follows its options and targets, and lets go', async ({ page }) => {
    await load(page, framework, await renderOnServer(framework, { view }));
    await expectPlace(page, 'undefined -1 0.0', '');
    await page.evaluate(spy);
    await page.evaluate(() => app.start({ view: 'article' }, true).then(() => t.scroll(2500)));
    await expectPlace(page, 'chapter2 1 0.5', '#chapter2');

    await page.evaluate(() => app.set({ line: 200, label: 'second' }));
    await expectPlace(page, 'chapter2 1 0.7', '#chapter2');
    await page.evaluate(() => app.set({ chapters: 5 }).then(() => t.scroll(4000)));
    await expectPlace(page, 'chapter4 3 0.2', '#chapter4');
    await page.evaluate(() => t.scroll(0));
    await expectPlace(page, 'undefined -1 0.0', '');
    // A spy that had started afresh would have reported a chapter twice.
    expect(await page.evaluate(() => calls)).toEqual(['first 1', 'second 3', 'second -1']);

    await page.evaluate(() => app.set({ mounted: false }));
    await page.waitFor(() => held().observations === 0);
  });

  for (const [name, id, suffix, next] of [
    ['text()', 'headline', '', 'Other words altogether now'],
    ['count()', 'figure', ' users', '56,789'],
  ]) {
    test(`${name} plays, and ends on text that changes in mid-play`, async ({ page }) => {
      await mount(page, framework, { view, duration: 20_000 });
      const look = () =>
        page.evaluate((selector) => {
          const element = t.$(selector);
          return {
            state: t.state(element),
            text: element.textContent,
            layers: element.children.length,
            animations: element.getAnimations({ subtree: true }).length,
          };
        }, `#${id}`);
      await page.evaluate((selector) => t.scrollTo(selector), `#${id}`);
      await page.waitFor((selector) => t.state(selector) === 'animating', `#${id}`);

      // A render that leaves the text alone makes a new effect object, and must not end the play.
      await page.evaluate(() => app.set({ label: 'second' }));
      expect(await look()).toMatchObject({ state: 'animating', layers: 1 });

      await page.evaluate((patch) => app.set(patch), { [id]: next });
      if (id === 'figure') {
        // A count goes on to the new figure, which would take the rest of its duration.
        expect(await look()).toMatchObject({ state: 'animating', text: next + suffix, layers: 1 });
        await page.evaluate(() => t.$('#figure').getAnimations()[0].finish());
      }
      await page.waitFor((selector) => t.state(selector) === 'shown', `#${id}`);
      await page.waitFor((selector) => !t.$(selector).getAnimations().length, `#${id}`);
      expect(await look()).toEqual({
        state: 'shown',
        text: next + suffix,
        layers: 0,
        animations: 0,
      });

      // The framework still holds the nodes that are on the page.
      await page.evaluate((patch) => app.set(patch), { [id]: '7' });
      expect((await look()).text).toBe(`7${suffix}`);
    });
  }
});
