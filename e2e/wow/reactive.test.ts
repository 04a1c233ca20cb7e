// Vue puts whatever is kept in `data()` or a `ref()` behind a Proxy, and calls it through that.
import { bundle, expect, type Page, test } from '../harness';
import { animate3, box, listenScript } from './stage';

const script = await bundle(`import { createApp, reactive } from 'vue';
  import * as full from '@sightline/core';
  import * as lite from '@sightline/core/lite';
  import * as mini from '@sightline/core/mini';
  import AOS from '@sightline/core/aos';
  import { curtain } from '@sightline/core/curtain';
  import { debug, explain } from '@sightline/core/debug';
  import { spring } from '@sightline/core/spring';
  import { spy } from '@sightline/core/spy';
  import { installTestDriver } from '@sightline/core/testing';
  import { count, text } from '@sightline/core/text';
  import WOW from '@sightline/core/wow';
  const off = { __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false };
  Object.assign(window, { __VUE_OPTIONS_API__: true, ...off });
  Object.assign(window, { createApp, reactive, full, lite, mini, AOS, WOW });
  Object.assign(window, { count, curtain, debug, explain, installTestDriver, spring, spy, text });`);

const open = (page: Page, body: string, css = '') =>
  page.open(body, {
    core: false,
    css: `body { height: 4000px } .box { position: absolute; width: 200px; height: 100px } ${css}`,
    scripts: [listenScript, script],
  });

test("a WOW in Vue's data() plays, syncs and stops", async ({ page }) => {
  await open(page, `${box('a', 0)}${box('far', 2000)}<main></main>`, animate3);
  await page.evaluate(() => {
    window.app = createApp({
      data: () => ({ wow: null, options: { live: false } }),
      mounted() {
        this.wow = new WOW(this.options);
        this.wow.init();
      },
      render: () => '',
    }).mount('main');
  });
  await page.waitFor(() => plays.length);
  await page.evaluate(
    (html) => {
      document.body.insertAdjacentHTML('beforeend', html);
      app.wow.sync();
    },
    box('b', 100),
  );
  await page.waitFor(() => plays.length === 2);
  expect(
    await page.evaluate(() => [isShown('#far'), void app.wow.stop(), isShown('#far')]),
  ).toEqual([false, null, true]);
});

test('AOS and its records work through a Proxy', async ({ page }) => {
  await open(page, box('a', 1000, '', 'data-aos="fade-up"'));
  const found = await page.evaluate(async () => {
    const aos = reactive(AOS);
    const [record] = reactive(aos.init(reactive({ duration: 50 })));
    await t.until(() => t.state('#a') === 'hidden');
    const before = record.animated;
    await t.scroll(800);
    await t.until(() => t.events('#a').includes('finish'));
    aos.refreshHard();
    return [before, record.animated, reactive(aos.refresh())[0].node === t.$('#a')];
  });
  expect(found).toEqual([false, true, true]);
});

test.for(['full', 'lite', 'mini'])(
  'so do the handles and effects of %s',
  async (name, { page }) => {
    const ids = ['plain', 'text', 'count', 'curtain', 'spring'];
    await open(
      page,
      `${ids.map((id) => `<p id="${id}">Over 500</p>`).join('')}
    <ul><li id="child">Child</li></ul><main><p id="marked" data-reveal>Marked</p></main>`,
    );
    const found = await page.evaluate(async (name) => {
      const { reveal, revealGroup, scan, inView } = window[name];
      const options = (more) => reactive({ initial: 'animate', duration: 50, ...more });
      const handles = reactive([
        reveal('#plain', options()),
        reveal('#text', options({ effect: text(reactive({ stagger: 0 })) })),
        reveal('#count', options({ effect: count() })),
        reveal('#curtain', options({ effect: curtain() })),
        reveal('#spring', options(reactive(spring({ duration: 100 })))),
        revealGroup(t.$('ul'), options({ effect: { opacity: 0, y: 20 } })),
      ]);
      const others = reactive([scan('main', options()), inView(t.$('#plain')), debug()]);
      const states = [];
      for (const handle of handles) handle.subscribe((state) => states.push(state));
      await t.until(() => t.$$('[id]').every((each) => t.events(each).includes('finish')));
      for (const handle of handles) {
        handle.update(reactive({ delay: 0 }));
        if (name !== 'mini') for (const method of ['pause', 'resume']) handle[method]();
        handle.reset();
        handle.show();
      }
      await t.until(() => handles.every(({ state }) => state === 'shown'));
      others[1].update({ threshold: 0.5 });
      await t.until(() => others[1].inView && others[1].reading.entry.isIntersecting);
      const { state } = reactive(explain('#plain'));
      for (const handle of [...handles, ...others]) handle.destroy();
      return {
        played: states.filter((each) => each === 'animating').length >= handles.length,
        state,
      };
    }, name);
    expect(found).toEqual({ played: true, state: 'shown' });
  },
);

test('and sensors, progress, spy and the test driver', async ({ page }) => {
  await open(page, ['a', 'b', 'c', 'd'].map((id) => box(id, 1000, '')).join(''));
  const found = await page.evaluate(async () => {
    const { observerSensor, scrollSensor, reveal, scrub, track } = full;
    const kept = reactive({
      observed: reveal('#a', reactive({ sensor: observerSensor, duration: 50 })),
      scrolled: reveal('#b', reactive({ sensor: scrollSensor, duration: 50 })),
      track: track(t.$('#c')),
      scrub: scrub(t.$('#c'), reactive([{ opacity: 0 }, { opacity: 1 }])),
      spy: spy(reactive([t.$('#d')])),
    });
    await t.scroll(950);
    await t.until(() => ['#a', '#b'].every((id) => t.events(id).includes('finish')));
    kept.track.update({ throttle: 0 });
    kept.spy.update({ line: '50%' });
    await t.until(() => kept.track.reading?.progress > 0.5 && kept.spy.active === t.$('#d'));
    const opacity = t.opacity('#c');
    for (const handle of Object.values(kept)) handle.destroy();

    const driver = reactive(installTestDriver());
    const far = reveal('#d', { initial: 'animate' });
    await driver.enter('#d');
    await driver.finish();
    driver.restore();
    return { isScrubbed: opacity > 0.5 && opacity < 1, far: far.state };
  });
  expect(found).toEqual({ isScrubbed: true, far: 'shown' });
});
