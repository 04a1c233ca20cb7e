// Plays one block in a page, and holds it still for a comparison with the page at rest.
import { read } from '../aos/stage';
import { both } from '../engines/stage';
import { expect, type Page } from '../harness';

export type Library = 'mini' | 'lite' | 'aos' | 'wow';

const DURATION = 60_000;

const scripts = {
  mini: both,
  lite: both,
  aos: read('@sightline/core/aos.global.js'),
  wow: read('@sightline/core/wow.global.js'),
};
const animateCss = read('animate3/animate.min.css');

/** In the page, as the global `room`. */
function install(duration) {
  const frames = () => [document.scrollingElement, ...t.$$('body, main')];
  const players = () => t.$$('.plays');
  const animations = () =>
    players()
      .flatMap((player) => player.getAnimations())
      .filter(({ effect }) => effect.getComputedTiming().endTime > 0);
  const scrolls = (node) =>
    node === document.scrollingElement ||
    (/auto|scroll/.test(getComputedStyle(node).overflow) &&
      (node !== document.body || getComputedStyle(t.$('html')).overflow !== 'visible'));
  const scrollers = frames().filter(scrolls);
  const boxOf = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x, y, width, height];
  };
  /** What a box hides is no concern of the reader's. The page's is, since a phone shows it. */
  const widthOf = (node) =>
    node !== document.scrollingElement && getComputedStyle(node).overflowX === 'hidden'
      ? 'hidden'
      : node.scrollWidth;
  window.room = {
    scrollers,
    boxOf,
    /** The scrollbars, the scroll positions and the place of all that does not play. */
    layout: () => [
      `window ${innerWidth}`,
      ...scrollers.map(
        (it) =>
          `${it.localName} ${widthOf(it)} x ${it.scrollHeight} in ${it.clientWidth} x ${it.clientHeight} at ${Math.round(it.scrollLeft)}, ${Math.round(it.scrollTop)}`,
      ),
      ...t.$$('i').map((it) => `${it.className} ${boxOf(it).map((px) => Math.round(px))}`),
    ],
    async start(library, options) {
      const [player] = players();
      if (library === 'wow') {
        player.classList.add('wow', options.effect);
        player.dataset.wowDuration = `${duration}ms`;
        new WOW().init();
      } else if (library === 'aos') {
        player.dataset.aos = options.effect;
        AOS.init({ duration, offset: 0, initial: 'animate', easing: 'linear' });
      } else {
        const given = { duration, initial: 'animate', easing: 'linear', ...options };
        window[library].reveal(players(), given);
      }
      await t.until(() => t.state(player) === 'animating' && animations().length);
      await t.frames();
    },
    async seek(share) {
      for (const animation of animations()) {
        animation.pause();
        animation.currentTime = share * duration;
      }
      await t.frames(1);
    },
    async finish() {
      for (const animation of animations()) animation.finish();
      await t.until(() => players().every((player) => t.state(player) !== 'animating'));
      await t.frames();
    },
  };
}

export interface Scene {
  /** `.plays` is what plays. It paints nothing, so no pixel may change. Each `<i>` is a landmark. */
  body: string;
  css: string;
  html?: string;
  /** Adds content in mid-play. */
  arrives?: boolean;
  /** For a phone, in place of the page's own. */
  screenshot?: () => Promise<Buffer>;
}

/** Expects a play to leave the page as it is at rest. Returns how far from rest it began. */
export async function expectHarmless(
  page: Page,
  library: Library,
  options: object,
  { body, css, html, arrives, screenshot }: Scene,
) {
  // Overlay scrollbars would hide a change of width, and fade between two screenshots.
  if (!screenshot) await page.showScrollbars();
  await page.open(body, {
    core: false,
    html,
    scripts: [scripts[library]],
    css: `${library === 'wow' ? animateCss : ''} i{display:block;background:#036} .plays{height:100px} ${css}`,
    script: `(${install})(${DURATION})`,
  });
  const atRest = await page.evaluate(async () => {
    t.$('.plays').scrollIntoView({ block: 'center' });
    await t.frames();
    return { layout: room.layout(), box: room.boxOf(t.$('.plays')) };
  });

  const start = await page.evaluate(
    async (library, options) => {
      await room.start(library, options);
      await room.seek(0);
      return room.boxOf(t.$('.plays'));
    },
    library,
    options,
  );
  const layouts = await page.evaluate(async () => {
    const seen = [];
    for (const share of [0, 0.5, 0.75, 0.95, 0.1])
      seen.push([share, await room.seek(share).then(room.layout)]);
    return seen;
  });
  for (const [share, layout] of layouts) {
    expect(layout, `the layout at ${share} of the play`).toEqual(atRest.layout);
  }

  if (arrives) {
    await page.evaluate(() => {
      const late = Object.assign(document.createElement('i'), { className: 'late' });
      late.style.cssText = 'height:700px;flex:none;background:#c60';
      (document.querySelector('main') ?? document.body).append(late);
    });
  }
  /** Where the reader is, and at both ends of what scrolls. */
  async function look() {
    const views = [];
    for (const top of [null, 0, 1e5]) {
      const layout = await page.evaluate(async (top) => {
        window.tops ??= room.scrollers.map((it) => it.scrollTop);
        for (const [at, it] of room.scrollers.entries()) it.scrollTop = top ?? tops[at];
        await t.frames(1);
        return room.layout();
      }, top);
      const same = views.find((view) => `${view.layout}` === `${layout}`);
      views.push(same ?? { layout, pixels: await (screenshot?.() ?? page.screenshot()) });
    }
    return views;
  }
  const playing = await look();
  await page.evaluate(() => room.finish());
  const after = await look();
  for (const [at, { layout, pixels }] of playing.entries()) {
    expect(layout, `the layout in view ${at}`).toEqual(after[at].layout);
    expect(Buffer.compare(pixels, after[at].pixels), `the pixels in view ${at}`).toBe(0);
  }

  const centre = ([x, y, width, height]) => [x + width / 2, y + height / 2];
  const [x, y] = centre(start).map((px, axis) => Math.round(px - centre(atRest.box)[axis]) || 0);
  return { x, y, scale: Math.round((start[2] / atRest.box[2]) * 100) / 100 };
}
