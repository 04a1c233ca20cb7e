// Rows have no ancestor in their wrapper that can clip, so their travel has to be cut exactly.
import { libraries } from '../aos/stage';
import { expect, test } from '../harness';

/** Paddings that give the tables heights between whole px. */
const FRACTIONS = [4.2, 7.45, 10.7, 13.9];

const table = (id: string, mark: string, lastCell = '') => {
  const row = (index: number) =>
    `<tr ${mark}><td>gy</td><td>b</td>${index % 2 ? '' : lastCell}</tr>`;
  return `<section id="${id}"><table>${[0, 1, 2, 3].map(row).join('')}</table></section>`;
};

const scrollers = (mark: string) =>
  table('plain', mark) +
  table('collapsed', mark) +
  table('tight', mark) +
  FRACTIONS.map((_, index) => table(`fraction${index}`, mark)).join('') +
  table('spanning', mark, '<td rowspan="2">c</td>') +
  `<section id="badge"><p>a</p><p ${mark}><i></i></p></section>`;

const css = `main { display: grid; grid-template-columns: repeat(9, 80px); align-items: start; margin: 100vh 0 }
  section { overflow-x: auto } table { width: 900px } td { padding: 8px }
  #collapsed table { border-collapse: collapse } #collapsed td { border: 6px solid }
  #tight table { border-spacing: 0 } #tight td { padding: 0; font: 40px/1 serif }
  ${FRACTIONS.map((px, index) => `#fraction${index} { margin-top: ${px}px } #fraction${index} td { padding: ${px}px }`).join('')}
  #badge p { position: relative; height: 40px; margin: 0 0 30px }
  #badge i { position: absolute; bottom: -10px; width: 20px; height: 20px }`;

const ways = {
  'data-aos': {
    core: false,
    scripts: [libraries.scriptTag.script],
    script: 'AOS.init({ duration: 500 })',
  },
  'data-reveal': {
    script: `Sightline.scan(document, { duration: 500, distance: 100, rootMargin: { bottom: -120 }, once: false, exit: true })`,
  },
};

test.for(Object.entries(ways))(
  'rows with %s give their wrapper no vertical range, and still move',
  async ([attribute, options], { page }) => {
    await page.open(`<main>${scrollers(`${attribute}="fade-up"`)}</main>`, { css, ...options });
    const { atRest, seen, travel } = await page.evaluate(async (selector) => {
      const ranges = () =>
        t.$$('section').map((it) => `${it.id} ${it.scrollHeight - it.clientHeight}`);
      const allAre = (state) => t.$$(selector).every((element) => t.state(element) === state);
      const atRest = ranges();
      const frames = t.sample(ranges);
      const depths = t.sample(() => t.$('tr').getBoundingClientRect().top + scrollY);
      // A little at a time, so that later rows are measured while earlier ones play.
      for (let top = 100; top <= 400; top += 20) await t.scroll(top);
      await t.until(() => allAre('shown'));
      await t.scroll(110);
      await t.until(() => allAre('hidden'));
      const travel = Math.max(...depths.stop()) - depths.values[0];
      return { atRest, seen: [...new Set(frames.stop().flat())], travel };
    }, `[${attribute}]`);
    expect(seen).toEqual(atRest);
    expect(travel).toBeGreaterThan(20);
  },
);
