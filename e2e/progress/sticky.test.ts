import { describe, expect, needs, test } from '../harness';
import { open } from './stage';

const section = (inner) => `<div class="lead"></div><main>${inner}</main><div class="tail"></div>`;
const subject = '<div id="a"></div>';

/** A sticky box in a 1,000 px section. A range runs between the two scroll offsets given. */
const layouts = {
  'stuck at the top': {
    body: section(subject),
    css: '#a{position:sticky;top:50px;transition:top 1s}',
    ranges: { cover: [400, 2000], entry: [400, 600], contain: [600, 1800], exit: [1800, 2000] },
  },
  'as tall as the screen': {
    body: section(subject),
    css: '#a{position:sticky;top:0;height:100vh}',
    ranges: { cover: [400, 2000], entry: [400, 1000], contain: [1000, 1400], exit: [1400, 2000] },
  },
  'taller than the screen': {
    body: section(subject),
    css: '#a{position:sticky;top:0;height:700px}',
    ranges: { entry: [400, 1300], contain: [1300, 1400], exit: [1400, 2000] },
  },
  'stuck while it leaves': {
    body: section(subject),
    css: '#a{position:sticky;top:-100px}',
    ranges: { cover: [400, 2000], contain: [600, 1000], exit: [1000, 2000] },
  },
  'stuck at the bottom while it enters': {
    body: section(`<div style="height:800px"></div>${subject}`),
    css: '#a{position:sticky;bottom:-100px}',
    ranges: { cover: [400, 2000], entry: [400, 1400], exit: [1800, 2000] },
  },
  'inside a sticky box, in a scroller': {
    body: `<div id="s">${section(`<aside>${subject}</aside>`)}</div>`,
    css: '#s{height:400px;overflow:auto} aside{position:sticky;top:0;padding-top:100px}',
    ranges: { cover: [700, 2000], contain: [900, 1800] },
  },
};

/** Runs in the page: scrubs one property for each range, all begun while the box is stuck. */
async function progressAt(ranges, offsets) {
  const scroller = document.querySelector('#s') ?? undefined;
  await t.scroll(1200, scroller);
  const probes = ranges.map((range) => {
    const probe = document.body.appendChild(document.createElement('i'));
    Sightline.scrub(probe, { opacity: [0, 1] }, { subject: '#a', range });
    return probe;
  });
  const seen = [];
  for (const offset of offsets) {
    await t.scroll(offset, scroller);
    seen.push(probes.map(t.opacity));
  }
  return { seen, traces: [t.$('#a').outerHTML, t.$('#a').getAnimations().length] };
}

for (const [way, it, setUp] of [
  ['native', needs({ firefox: 'it has no ViewTimeline' }), ''],
  ['fallback', test, 'delete window.ViewTimeline'],
] as const) {
  describe(`a sticky subject goes on while it is stuck: ${way}`, () => {
    for (const [name, { body, css, ranges }] of Object.entries(layouts)) {
      it(name, async ({ page }) => {
        await open(page, body, { css: `main{height:1000px}${css}`, scripts: [setUp] });
        const offsets = [1300, 1700, 1900, 1100, 800, 500];
        const { seen, traces } = await page.evaluate(progressAt, Object.keys(ranges), offsets);
        const expected = offsets.map((offset) =>
          Object.values(ranges).map(([from, to]) =>
            expect.closeTo(Math.min(1, Math.max(0, (offset - from) / (to - from))), 2),
          ),
        );
        expect(seen).toEqual(expected);
        expect(traces).toEqual([subject, 0]);
      });
    }
  });
}
