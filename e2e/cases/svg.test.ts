import {
  describe,
  expect,
  expectEntrances,
  expectUnspent,
  gap,
  needsFullEngine,
  openFilmed,
  test,
} from './kit';

/** A drawing 1,400 px tall that starts one and a half screens down. */
const drawing = (shapes) =>
  `${gap(1.5)}<svg width="800" height="1400" style="display:block">${shapes}</svg>${gap()}`;

/** Each is about 100 px across and 900 px down. */
const shapes = {
  rect: '<rect $ x="50" y="900" width="100" height="100"/>',
  group: '<g $><circle cx="250" cy="950" r="50"/></g>',
  placed: '<rect $ width="100" height="100" transform="translate(350 900)"/>',
  turned: '<rect $ x="550" y="900" width="100" height="100" transform="rotate(90 600 950)"/>',
};
const ids = Object.keys(shapes);
const marked = ids.map((id) => shapes[id].replace('$', `id="${id}" data-reveal`)).join('');

describe('a shape far down a tall svg', () => {
  test('waits for its own box', async ({ page }) => {
    needsFullEngine('SVG shapes');
    await openFilmed(page, drawing(marked), { defaults: { duration: 100 } });
    await page.evaluate(() => film.start());
    await page.evaluate(() => k.peek('svg', 300));
    await expectUnspent(page, '[data-reveal]');
    await page.evaluate(() => k.peek('svg', 1100));
    await expectEntrances(page, ids);
  });

  const starts = {
    'zoom-in': { moved: 0, height: 60 },
    'slide-up': { moved: 100, height: 100 },
    'fade-up': { moved: 24, height: 100 },
    'flip-up': { moved: 0, height: 17 },
  };
  for (const [effect, start] of Object.entries(starts)) {
    test(`plays ${effect} about its own centre and size, and ends as it was`, async ({ page }) => {
      needsFullEngine('SVG shapes');
      await openFilmed(page, drawing(marked), {
        script: `window.boxes = () => t.$$('[data-reveal]').map((shape) => {
            const { x, y, width, height } = shape.getBoundingClientRect();
            return { x: x + width / 2, y: y + height / 2 + scrollY, height };
          });
          window.plain = boxes();
          Sightline.scan(document, { effect: '${effect}', duration: 60000, easing: 'linear' })`,
      });
      const { poses, plain, waiting, ended } = await page.evaluate(async () => {
        const waiting = boxes();
        await k.peek('svg', 1200);
        const poses = {};
        for (const [index, shape] of t.$$('[data-reveal]').entries()) {
          await k.freeze(shape, 0.001);
          const { x, y, height } = boxes()[index];
          const moved = Math.hypot(x - plain[index].x, y - plain[index].y);
          poses[shape.id] = { moved: Math.round(moved), height: Math.round(height) };
        }
        await k.finish('[data-reveal]');
        return { poses, plain, waiting, ended: boxes() };
      });
      // A flip may turn about the shape's own axes, and perspective shifts its box a little.
      const judged = effect === 'flip-up' ? ids.filter((id) => id !== 'turned') : ids;
      const isOff = ({ moved, height }) =>
        Math.abs(moved - start.moved) > 3 || Math.abs(height - start.height) > 3;
      const off = judged.filter((id) => isOff(poses[id]));
      expect(off.map((id) => `${id}: moved ${poses[id].moved}, ${poses[id].height} tall`)).toEqual(
        [],
      );
      expect(waiting).toEqual(plain);
      expect(ended).toEqual(plain);
    });
  }
});
