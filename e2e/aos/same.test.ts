// What a site can observe, on real AOS and on Sightline.
import { expect, test } from '../harness';
import { box, onEach, open } from './stage';

const classes = () => t.$$('.box').map((element) => [...element.classList].sort().join(' '));

async function tour(page, tops) {
  const seen = [];
  for (const top of tops) {
    await page.evaluate((to) => t.scroll(to).then(() => t.frames(1)), top);
    seen.push(await page.evaluate(classes));
  }
  return { classes: seen, events: await page.evaluate(() => heard) };
}

test('classes and events, down the page and back', async ({ page }) => {
  const body =
    box('first', 100) +
    box('plain', 1000) +
    box('once', 1300, 'data-aos="zoom-in" data-aos-once="true"') +
    box('custom', 1600, 'data-aos="mine"');
  const [v2, v3, ...ours] = await onEach(['v2', 'v3', 'sightline', 'scriptTag'], async (name) => {
    await open(page, name, body, { init: { duration: 50 } });
    return tour(page, [0, 600, 900, 1200, 2500, 1000, 0, 600]);
  });
  expect(v3.events).toHaveLength(7);
  expect(ours).toEqual([v3, v3]);
  expect(ours[0].classes).toEqual(v2.classes);
});

test('class name options, mirror, and attributes that override the options', async ({ page }) => {
  const body =
    box(
      'mirrored',
      1000,
      'data-aos="animated bounce" data-aos-once="false" data-aos-mirror="true"',
    ) + box('once', 1300, 'data-aos="fade" data-aos-mirror="true"');
  const init = { once: true, useClassNames: true, initClassName: false, animatedClassName: 'on' };
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, body, { init });
    return tour(page, [0, 600, 900, 1500, 900, 0]);
  });
  expect(v3.events).toHaveLength(5);
  expect(ours).toEqual(v3);
});

test('the 27 animations start from the same pose, with the same timing', async ({ page }) => {
  const sides = ['up', 'down', 'left', 'right'];
  const names = [
    ...['fade', 'zoom-in', 'zoom-out', 'fade-in'],
    ...['up-left', 'up-right', 'down-left', 'down-right'].map((corner) => `fade-${corner}`),
    ...['fade', 'zoom-in', 'zoom-out', 'slide', 'flip'].flatMap((kind) =>
      sides.map((side) => `${kind}-${side}`),
    ),
  ];
  const body = names.map((name) => box(name, 1000, `data-aos="${name}"`)).join('');
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, body, { init: { duration: 3000, delay: 1000 } });
    return page.evaluate(async () => {
      await t.scroll(700);
      return t.$$('.box').map((element) => {
        const animations = element.getAnimations();
        const { duration, delay } = animations[0].effect.getTiming();
        const poses = [0, 1900].map((time) => {
          seek(animations, time);
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x, y, width, height].map(Math.round);
        });
        return { name: element.id, duration, delay, poses };
      });
    });
  });
  expect(v3).toHaveLength(28);
  expect(ours).toEqual(v3);
});

test('the 20 easings have the same curves', async ({ page }) => {
  const names = ['in', 'out', 'in-out']
    .flatMap((way) =>
      ['', '-back', '-sine', '-quad', '-cubic', '-quart'].map((of) => `ease-${way}${of}`),
    )
    .concat('linear', 'ease');
  const body = names
    .flatMap((name) =>
      ['fade', 'mine'].map((kind) =>
        box(kind + name, 1000, `data-aos="${kind}" data-aos-easing="${name}"`),
      ),
    )
    .join('');
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    const css = '[data-aos=mine]:not(.aos-animate) { opacity: 0 }';
    await open(page, name, body, { css, init: { duration: 3000 } });
    return page.evaluate(async () => {
      await t.scroll(700);
      seek(document.getAnimations(), 1700);
      return t.$$('.box').map((element) => `${element.id} ${t.opacity(element).toFixed(3)}`);
    });
  });
  expect(new Set(v3.map((line) => line.split(' ')[1])).size).toBeGreaterThan(10);
  expect(ours).toEqual(v3);
});

test('a custom animation gets its timing, and its delay only on the way in', async ({ page }) => {
  const css = `[data-aos=mine] { opacity: 0; transform: translateY(40px); transition-property: opacity, transform }
    [data-aos=mine].aos-animate { opacity: 1; transform: none }`;
  const body = box('a', 1000, 'data-aos="mine" data-aos-duration="2000" data-aos-delay="500"');
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, body, { css });
    return page.evaluate(async () => {
      const plays = [];
      for (const top of [700, 450, 700]) {
        for (const animation of document.getAnimations()) animation.finish();
        await t.frames();
        await t.scroll(top);
        plays.push(
          document.getAnimations().map(({ transitionProperty: property, effect }) => {
            const { duration, delay } = effect.getTiming();
            return [property, effect.getKeyframes()[0][property], duration, delay].join();
          }),
        );
      }
      return plays;
    });
  });
  expect(v3[0]).toEqual(['opacity,0,2000,500', 'transform,translateY(40px),2000,500']);
  expect(ours).toEqual(v3);
});

test('init returns the records, merges options, and writes the timing on the body', async ({
  page,
}) => {
  const [v2, v3, ours] = await onEach(['v2', 'v3', 'sightline'], async (name) => {
    await open(page, name, box('a', 100) + box('b', 1000), { init: { duration: 800 } });
    return page.evaluate(() => ({
      first: returned.map(({ node }) => node.id),
      second: AOS.init({ easing: 'linear' }).map(({ node }) => node.id),
      body: { ...document.body.dataset },
      hard: AOS.refreshHard() ?? 'nothing',
    }));
  });
  expect(v3.body).toEqual({ aosDuration: '800', aosEasing: 'linear', aosDelay: '0' });
  expect([ours, ours]).toEqual([v2, v3]);
});

test('new elements are found, or left for refreshHard', async ({ page }) => {
  for (const disableMutationObserver of [false, true]) {
    const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
      await open(page, name, '', { init: { disableMutationObserver } });
      return page.evaluate(
        async (markup) => {
          document.body.insertAdjacentHTML('beforeend', `<section>${markup}</section>`);
          await t.frames();
          const before = isIn('#late');
          AOS.refreshHard();
          await t.frames();
          return [before, isIn('#late')];
        },
        box('late', 100),
      );
    });
    expect(v3).toEqual([!disableMutationObserver, true]);
    expect(ours).toEqual(v3);
  }
});

test('reveals wait for startEvent, or for refresh(true)', async ({ page }) => {
  for (const go of [`document.dispatchEvent(new Event('ready'))`, 'void AOS.refresh(true)']) {
    const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
      await open(page, name, box('a', 100), { init: { startEvent: 'ready' } });
      await page.evaluate(() => void AOS.refresh());
      await page.evaluate(() => t.frames());
      const before = await page.evaluate(() => [isIn('#a'), t.opacity('#a')]);
      await page.evaluate(go);
      await page.waitFor(() => isIn('#a'));
      return before;
    });
    expect(v3).toEqual([false, 0]);
    expect(ours).toEqual(v3);
  }
});

test('disable strips the markup, also of later elements', async ({ page }) => {
  const attributes =
    'data-aos="mine" data-aos-delay="50" data-aos-easing="ease" data-aos-offset="9"';
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, box('a', 100, attributes) + box('b', 2000), {
      css: '[data-aos=mine]:not(.aos-animate) { opacity: 0 }',
    });
    return page.evaluate(
      async (markup) => {
        const returned = AOS.init({ disable: () => true });
        document.body.insertAdjacentHTML('beforeend', markup);
        await t.frames();
        for (const animation of document.getAnimations()) animation.finish();
        const left = t
          .$$('.box')
          .map((element) => [
            element.className,
            element.getAttributeNames().filter((name) => name.startsWith('data-aos')),
            t.opacity(element),
          ]);
        return { returned, left };
      },
      box('late', 3000, attributes),
    );
  });
  expect(v3.left[2]).toEqual(['box', ['data-aos-offset'], 1]);
  expect(ours).toEqual(v3);
});

test('disable tells phones, tablets and desktops apart', async ({ page }) => {
  const agents = [
    'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Version/17.0 Mobile/15E148 Safari/604.1',
    'Mozilla/5.0 (Linux; Android 10; K) Chrome/130.0.0.0 Mobile Safari/537.36',
    'Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0',
    'Mozilla/5.0 (iPad; CPU OS 12_5 like Mac OS X) Version/12.1 Mobile/15E148 Safari/604.1',
    'Mozilla/5.0 (Linux; Android 10; K) Chrome/130.0.0.0 Safari/537.36',
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/17.0 Safari/605.1.15',
    'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/130.0.0.0 Safari/537.36',
  ];
  const [v3, ours] = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, '');
    return page.evaluate(
      (all) =>
        all.map((value) => {
          Object.defineProperty(navigator, 'userAgent', { value, configurable: true });
          return ['phone', 'tablet', 'mobile'].filter((disable) => !AOS.init({ disable })).join();
        }),
      agents,
    );
  });
  expect(new Set(v3)).toEqual(new Set(['phone,mobile', 'tablet,mobile', '']));
  expect(ours).toEqual(v3);
});
