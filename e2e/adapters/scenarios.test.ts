// One set of scenarios, run unchanged against each framework. The page is described in apps/.
import { vi } from 'vitest';
import { describe, expect, needs, test } from '../harness';
import { frameworks, load, mount, renderOnServer } from './frameworks';
import { spy } from './spies';

const PLAYED = ['enter', 'start', 'finish'];

async function reach(page, selector) {
  await page.evaluate((target) => t.scrollTo(target), selector);
  await page.waitFor((target) => t.state(target) === 'shown', selector);
}

const callsWith = (page, word) =>
  page.evaluate((text) => calls.filter((call) => call.includes(text)), word);

describe.each(frameworks)('$name', (framework) => {
  test('server-import-crash: the server renders plain, visible markup', async () => {
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
    const html = await renderOnServer(framework, { late: 1 });
    const said = complaints.flatMap(({ mock }) => mock.calls);
    vi.restoreAllMocks();
    expect(said).toEqual([]);
    expect(html).toMatch(/id="hero"[^>]*>Hero.*id="state">shown/s);
    expect(html).not.toMatch(/reveal|opacity|hidden|duration|stagger/);
  });

  test('hydration-mismatch: hydrates in place, with no warning and no flash', async ({ page }) => {
    await load(page, framework, await renderOnServer(framework, { late: 1 }));
    const result = await page.evaluate(async () => {
      const hero = t.$('#hero');
      const opacity = t.sample(() => t.opacity('#hero'));
      await app.start({ late: 1 }, true);
      await t.frames(4);
      return {
        same: hero === t.$('#hero'),
        least: Math.min(...opacity.stop()),
        card: t.opacity('#card'),
      };
    });
    expect(result).toEqual({ same: true, least: 1, card: 0 });
    await reach(page, '#card');
    expect(await page.evaluate(() => t.events('#card'))).toEqual(PLAYED);
  });

  test('strict-mode-remount: a client mount in view animates in, once', async ({ page }) => {
    await load(page, framework);
    const opacities = await page.evaluate(async () => {
      const opacity = t.sample(() => (t.$$('#hero').length ? t.opacity('#hero') : null));
      await app.start({ duration: 200 });
      await t.until(() => t.state('#hero') === 'shown');
      await t.frames();
      return opacity.stop().filter((value) => value !== null);
    });
    expect(opacities[0]).toBe(0);
    expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));
    expect(opacities.at(-1)).toBe(1);
    expect(await page.evaluate(() => t.events('#hero'))).toEqual(PLAYED);
  });

  test('rerender-erases-state: new classes, styles and inline options change nothing', async ({
    page,
  }) => {
    await load(page, framework);
    await page.evaluate(spy);
    await page.evaluate(() => app.start());
    await page.waitFor(() => t.state('#hero') === 'shown');
    const rerender = (active) =>
      page.evaluate(async (value) => {
        const before = made.observations;
        await app.set({ active: value });
        const { className } = t.$('#card');
        return [className, t.state('#card'), t.opacity('#card'), made.observations - before];
      }, active);

    expect(await rerender(true)).toEqual(['on', 'hidden', 0, 0]);
    await reach(page, '#card');
    expect(await rerender(false)).toEqual(['off', 'shown', 1, 0]);
    expect(await page.evaluate(() => t.events('#card'))).toEqual(PLAYED);
  });

  test('options are reactive, and callbacks are never stale', async ({ page }) => {
    await mount(page, framework);
    await page.evaluate(() => app.set({ label: 'second', once: false }));
    await reach(page, '#card');
    await page.evaluate(() => t.scroll(0));
    await page.waitFor(() => t.state('#card') === 'hidden');
    expect(await callsWith(page, 'start')).toEqual(['start second']);
    await page.evaluate(() => app.set({ disabled: true }));
    expect(await page.evaluate(() => t.opacity('#card'))).toBe(1);
  });

  test('late-or-swapped-ref: a late target reveals, and so does its replacement', async ({
    page,
  }) => {
    await mount(page, framework, { duration: 150 });
    await page.evaluate(() => app.set({ late: 1 }));
    expect(await page.evaluate(() => t.$('#state').textContent)).toBe('hidden');
    await reach(page, '#late');
    await page.waitFor(() => t.$('#state').textContent === 'shown');
    const seen = await page.evaluate(async () => {
      const old = t.$('#late');
      const opacity = t.sample(() => (t.$('#late') === old ? null : t.opacity('#late')));
      await app.set({ late: 2 });
      await t.until(() => t.state('#late') === 'shown' && t.$('#state').textContent === 'shown');
      return opacity.stop().find((value) => value !== null);
    });
    expect(seen).toBe(0);
    expect(await page.evaluate(() => t.events('#late'))).toEqual([...PLAYED, ...PLAYED]);
  });

  test('late-or-swapped-ref: each new last row is reported', async ({ page }) => {
    await mount(page, framework);
    await page.evaluate(() => t.scrollTo('#row3'));
    await page.evaluate(() => app.set({ rows: 4 }));
    await page.evaluate(() => app.set({ rows: 60 }));
    expect(await callsWith(page, 'enter row')).toEqual(['enter row3', 'enter row4']);
    await page.evaluate(() => t.scrollTo('#row60'));
    expect(await callsWith(page, 'enter row')).toEqual(['enter row3', 'enter row4', 'enter row60']);
  });

  test("late-or-swapped-ref: a parent's root is waited for and followed", async ({ page }) => {
    await mount(page, framework);
    // The scroller is off screen and the target 50 px below its edge: only the right root sees it.
    const approach = () => page.evaluate(() => t.scroll(250, '#scroller'));
    expect(await callsWith(page, 'inner')).toEqual([]);
    await approach();
    await page.evaluate(() => app.set({ scroller: 2 }));
    await approach();
    expect(await callsWith(page, 'inner')).toEqual([
      'enter inner',
      'clean up inner',
      'enter inner',
    ]);
  });

  test('unknown-reported-as-false: it is unknown until measured, never out', async ({ page }) => {
    await load(page, framework, await renderOnServer(framework));
    const statuses = await page.evaluate(async () => {
      const status = t.sample(() => t.$('#status').textContent);
      await app.start({}, true);
      await t.frames();
      return [...new Set(status.stop())];
    });
    expect(statuses).toEqual(['unknown', 'in']);
    expect(await page.evaluate(() => calls)).toEqual([]);
    await page.evaluate(() => t.scroll(700));
    await page.waitFor(() => t.$('#status').textContent === 'out');
  });

  test('wrapper-breaks-layout: flex items reveal as they are, late ones too', async ({ page }) => {
    await mount(page, framework);
    const layout = () =>
      page.evaluate(() =>
        t
          .$$('main > #group > *')
          .map((item) => [item.localName, item.offsetWidth, t.opacity(item)]),
      );
    expect(await layout()).toEqual(Array(3).fill(['li', 240, 0]));
    await reach(page, '#item3');
    await page.evaluate(() => app.set({ items: 5 }));
    await page.waitFor(() => t.state('#item5') === 'shown');
    expect(await layout()).toEqual(Array(5).fill(['li', 140, 1]));
    expect(await page.evaluate(() => ['#item1', '#item5'].map(t.events))).toEqual([PLAYED, PLAYED]);
  });

  test('progress follows the scroll, and defaults follow their subtree', async ({ page }) => {
    await mount(page, framework);
    await page.evaluate(() => t.scrollTo('#tracked'));
    await page.waitFor(() => t.$('#progress').textContent === '0.50');
    await page.evaluate(() => t.scroll(scrollY + 200));
    await page.waitFor(() => t.$('#progress').textContent === '0.75');

    await page.evaluate(() => app.set({ themeDuration: 5432 }));
    await page.evaluate(() => t.scrollTo('#themed'));
    const timing = await page.evaluate(() => t.$('#themed').getAnimations()[0].effect.getTiming());
    expect(timing).toMatchObject({ duration: 5432, easing: 'linear' });
  });

  test('leaks-and-unsafe-teardown: leaving in mid-play releases everything', async ({ page }) => {
    await load(page, framework);
    await page.evaluate(() => app.start({ mounted: false }));
    await page.evaluate(spy);
    const result = await page.evaluate(async () => {
      let during = 0;
      for (let visit = 0; visit < 2; visit++) {
        await app.set({ mounted: true, late: 1, once: false, duration: 5000 });
        await t.scrollTo('#card');
        await t.scroll(250, '#scroller');
        during = held().observations;
        scrollBy(0, 20);
        await app.set({ mounted: false });
      }
      const { frames } = made;
      await t.frames(4);
      return { wasLive: during > 5, ...held(), idleFrames: made.frames - frames };
    });
    expect(result).toEqual({ wasLive: true, observations: 0, listeners: [], idleFrames: 0 });
    expect(await callsWith(page, 'clean up inner')).toHaveLength(2);
  });

  needs('cdp')(
    'leaks-and-unsafe-teardown: unmounted elements can be collected',
    async ({ page }) => {
      await mount(page, framework, { late: 1, once: false });
      await reach(page, '#card');
      await page.evaluate(async () => {
        window.refs = t.$$('main [id]').map((element) => new WeakRef(element));
        // A second visit, since a framework may keep its last tree.
        for (const mounted of [false, true, false]) await app.set({ mounted });
      });
      await page.waitFor(async () => {
        await t.collect();
        return refs.every((ref) => !ref.deref());
      });
    },
  );

  test('unit-tests-without-an-observer: content shows and nothing throws', async ({ page }) => {
    await load(page, framework);
    await page.evaluate(() => {
      delete window.IntersectionObserver;
      return app.start({ late: 1 });
    });
    expect(await page.evaluate(() => Math.min(...t.$$('main [id]').map(t.opacity)))).toBe(1);
  });
});
