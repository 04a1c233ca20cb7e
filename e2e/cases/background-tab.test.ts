import {
  box,
  describe,
  expect,
  expectEntrances,
  expectUnspent,
  filmScript,
  gap,
  needs,
  needsFullEngine,
  open,
  openFilmed,
  prehide,
  scene,
  test,
} from './kit';

const body = box('hero') + gap() + box('far') + gap();
/** The tab stays behind for longer than the pre-hiding and the entrance together. */
const css = `${prehide()} :root{--reveal-prehide:300ms}`;
const AWAY = 600;
/** Firefox gives a real one a frame after about a second. */
const LONG_AWAY = 2500;

/** What a hidden tab does: it says so, and runs no frame callback and no observer of layout. */
function hideTab() {
  let held = [];
  const hold =
    (callback) =>
    (...args) =>
      held ? held.push(() => callback(...args)) : callback(...args);
  Object.defineProperties(document, {
    hidden: { get: () => !!held },
    visibilityState: { get: () => (held ? 'hidden' : 'visible') },
  });
  const nextFrame = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => nextFrame(hold(callback));
  for (const name of ['IntersectionObserver', 'ResizeObserver']) {
    const Observer = window[name];
    window[name] = class extends Observer {
      constructor(callback, options) {
        super(hold(callback), options);
      }
    };
  }
  window.showTab = () => {
    const due = held;
    held = undefined;
    document.dispatchEvent(new Event('visibilitychange'));
    nextFrame(() => {
      for (const callback of due) callback();
    });
  };
}

describe('a page opened in a background tab keeps its entrance for the reader', () => {
  test('with a stand-in for the tab', async ({ page }) => {
    await openFilmed(page, body, { css, scripts: [`(${hideTab})()`], defaults: { duration: 150 } });
    await page.evaluate(async (away) => {
      await new Promise((resolve) => setTimeout(resolve, away));
      film.start();
      showTab();
    }, AWAY);
    await expectEntrances(page, ['hero']);
    await expectUnspent(page, '#far');
  });

  needs({
    chromium: 'Playwright keeps every tab visible',
    webkit: 'its driver opens windows, which stay visible',
  })('behind a real tab', async ({ page }) => {
    needsFullEngine("telling Firefox's background tab from one that shows");
    // The driver waits for a page that it opens to be painted, so this one loads in a frame.
    const script = 'Sightline.scan(document, { duration: 150 }); film.start()';
    const path = await page.document(body, scene({ css, scripts: [filmScript], script }));
    await open(page, '<iframe width="700" height="500"></iframe>');
    const result = await page.evaluate(
      async (source, away) => {
        const front = window.open('about:blank');
        const frame = t.$('iframe');
        try {
          await t.until(() => document.hidden, 3000);
          await new Promise((onload) => Object.assign(frame, { onload, src: source }));
          await new Promise((resolve) => setTimeout(resolve, away));
        } finally {
          front.close();
        }
        await t.until(() => !document.hidden);
        const { film, t: inner } = frame.contentWindow;
        const onReturn = inner.opacity('#hero');
        await film.settle();
        return {
          spent: onReturn === 1,
          played: film.played(),
          blinks: film.blinks(),
          far: inner.opacity('#far'),
        };
      },
      path,
      LONG_AWAY,
    );
    expect(result).toEqual({ spent: false, played: ['hero'], blinks: [], far: 0 });
  });
});

test('a page that says it is hidden, but is being drawn, plays all the same', async ({ page }) => {
  const claim = `Object.defineProperty(document, 'hidden', { value: true })`;
  await openFilmed(page, body, { css, scripts: [claim], defaults: { duration: 300 } });
  await page.evaluate(() => film.start());
  await page.evaluate(() => t.scrollTo('#far'));
  await page.waitFor(() => t.state('#far') === 'shown');
  expect(await page.evaluate(() => film.played())).toContain('far');
});
