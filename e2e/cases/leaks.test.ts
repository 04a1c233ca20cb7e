import {
  below,
  box,
  boxes,
  describe,
  entry,
  expect,
  expectReveal,
  expectVisible,
  meterScript,
  needs,
  open,
  test,
} from './kit';

const metered = { scripts: [meterScript], script: '' };
const nothing = { observed: 0, listeners: [], intervals: 0, animations: 0 };

/** Mounts and removes 1,000 items 50 times, by each way in and out, mostly in mid-animation. */
async function churn(markup: string, inspects: boolean, isFull: boolean) {
  const refs: WeakRef<object>[] = [];
  const actors = new Set<{ getSnapshot(): { status: string } }>();
  const options = {
    duration: 5000,
    initial: 'animate',
    ...(isFull && { offset: 20, media: { '(min-width: 1px)': { delay: 10 } } }),
  };
  if (inspects) Object.assign(options, { inspect: ({ actorRef }) => actors.add(actorRef) });
  const watched = t.$('main');
  const scan = Sightline.scan(watched, options);
  let animated = 0;

  for (let round = 0; round < 50; round++) {
    const view = document.createElement('div');
    view.style.cssText = 'height:500px;overflow:auto';
    view.innerHTML = markup;
    const way = round % 3;
    (way ? document.body : watched).append(view);
    const handle =
      way === 1
        ? Sightline.reveal(view.children, { ...options, ...(isFull && { root: view }) })
        : way === 2
          ? Sightline.revealGroup(view, { ...options, once: false })
          : undefined;
    await t.until(() => t.state(view.children[0]) === 'animating');
    animated++;
    refs.push(...[view, ...view.children].map((element) => new WeakRef(element)));
    view.scrollTop = 300;
    view.remove();
    handle?.destroy();
  }
  await t.frames();
  const actorsSeen = actors.size;
  const actorsActive = [...actors].filter(
    (actor) => actor.getSnapshot().status === 'active',
  ).length;
  actors.clear();
  Object.assign(window, { refs, scan });
  return { animated, mounted: refs.length, hadActors: actorsSeen > 0, actorsActive };
}

describe('leaks-and-unsafe-teardown', () => {
  const hadActors = entry === 'default';

  test('50 times 1,000 items leave no element, observer, listener or actor', {
    timeout: 90_000,
  }, async ({ page }) => {
    await open(page, '<main></main>', metered);
    expect(await page.evaluate(churn, boxes(1000), hadActors, entry !== 'mini')).toEqual({
      animated: 50,
      mounted: 50_050,
      hadActors,
      actorsActive: 0,
    });
    // The scan is still running: it must not hold what was removed either.
    const alive = await page.evaluate(async () => {
      if (!window.gc) return 0;
      const count = () => refs.filter((ref) => ref.deref()).length;
      for (let tries = 0; tries < 10 && count(); tries++) await t.collect();
      return count();
    });
    expect(alive).toBe(0);
    await page.evaluate('scan.destroy()');
    expect(await page.evaluate(() => meter.rests())).toBe(true);
    expect(await page.evaluate(() => meter.held())).toEqual(nothing);
  });

  needs({
    firefox: 'a page cannot ask for garbage collection',
    webkit: 'a page cannot ask for garbage collection',
  })('finished elements are collected without destroy()', async ({ page }) => {
    await open(page, below(`<main>${boxes(3)}</main>`), {
      script: () => Sightline.reveal('.box', { duration: 40 }),
    });
    await expectReveal(page, '.box');
    await page.evaluate(async () => {
      await t.scroll(0);
      window.ref = new WeakRef(t.$('main'));
      t.$('main').remove();
    });
    await page.waitFor(async () => {
      await t.collect();
      return !ref.deref();
    });
  });

  test('a play that is destroyed at any microtask of its start leaves no clip', async ({
    page,
  }) => {
    await open(page, '<main></main>', { script: '' });
    const left = await page.evaluate(async (markup) => {
      const counts = [];
      for (let turns = 0; turns < 8; turns++) {
        t.$('main').innerHTML = markup;
        await new Promise((resolve) => {
          const handle = Sightline.reveal('.box', {
            effect: 'fade-left',
            initial: 'animate',
            async onStart() {
              for (let turn = 0; turn < turns; turn++) await undefined;
              resolve(handle.destroy());
            },
          });
        });
        await t.frames();
        counts.push(document.getAnimations().length);
      }
      return counts;
    }, box('a'));
    expect(left).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
  });

  for (const callback of ['onEnter', 'onStart', 'onFinish', 'onLeave', 'onReset']) {
    test(`destroying and removing from inside ${callback}`, async ({ page }) => {
      await open(page, below(boxes(4)), metered);
      await page.evaluate(async (name) => {
        let calls = 0;
        const handle = Sightline.reveal('.box', {
          duration: 10,
          once: false,
          [name](element) {
            calls++;
            element.remove();
            handle.destroy();
            handle.destroy();
          },
        });
        await t.frames();
        await t.scrollTo('#i1');
        await t.until(() => handle.state === 'shown');
        await t.scroll(0);
        await t.until(() => calls);
      }, callback);
      await expectVisible(page, '.box');
      expect(await page.evaluate(() => [t.$$('.box').length, meter.held()])).toEqual([3, nothing]);
    });
  }

  test('nothing ticks at rest, also short of a trigger line', async ({ page }) => {
    await open(page, below(box('tall', 'style="height:300vh"')) + boxes(400), {
      scripts: [meterScript],
      defaults: { once: false, offset: 100, threshold: 0.5 },
    });
    await page.evaluate(() => k.peek('#tall', 150));
    expect(await page.evaluate(() => meter.rests())).toBe(true);
    await page.evaluate(() => t.scrollTo('#i0'));
    await expectReveal(page, '#i10');
    expect(await page.evaluate(() => meter.rests())).toBe(true);
  });
});
