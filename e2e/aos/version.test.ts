// What only AOS 3 reads, on sites that were written for AOS 2.
import { expect, test } from '../harness';
import { box, onEach, open } from './stage';

const shown = () => t.$$('[data-aos]').flatMap((element) => (isIn(element) ? element.id : []));
const body = box('high', 100) + box('low', 400) + box('far', 1500);

test.for(Object.entries({ 'top-top': 1620, 'center-center': 1370 }))(
  'with no version, %s spares the first screen, warns once, and places the rest',
  async ([anchorPlacement, line], { page }) => {
    await open(page, 'swapped', body, { init: { anchorPlacement, duration: 50 } });
    await page.waitFor(() => t.opacity('#high') === 1 && t.opacity('#low') === 1);
    await page.evaluate(() => void AOS.init());
    await page.evaluate((top) => t.scroll(top), line - 5);
    expect(await page.evaluate(shown)).toEqual(['high', 'low']);
    await page.evaluate((top) => t.scroll(top), line + 5);
    await page.waitFor(() => isIn('#far'));
    await page.evaluate(() => t.scroll(0));
    await page.waitFor(() => !isIn('#far'));
    expect(await page.evaluate(shown)).toEqual(['high', 'low']);
    expect(await page.warnings()).toEqual([
      expect.stringMatching(`anchorPlacement "${anchorPlacement}" .* version: 2`),
    ]);
  },
);

test('so it does for a first screen that a preloader has kept without a box', async ({ page }) => {
  await open(page, 'swapped', `<main hidden style="height: 2000px">${body}</main>`, {
    css: 'html body { height: auto }',
    init: { anchorPlacement: 'top-top', duration: 50 },
  });
  await page.evaluate(() => t.$('main').removeAttribute('hidden'));
  await page.waitFor(() => t.opacity('#high') === 1 && t.opacity('#low') === 1);
  expect(await page.warnings()).toHaveLength(1);
});

test('version 3 holds the first screen back as AOS 3 does, in silence', async ({ page }) => {
  const results = await onEach(['v3', 'swapped'], async (name) => {
    await open(page, name, body, { init: { version: 3, anchorPlacement: 'top-top' } });
    await page.evaluate(() => t.scroll(300));
    await page.waitFor(() => isIn('#high'));
    return page.evaluate(shown);
  });
  expect(results).toEqual([['high'], ['high']]);
});

test('version 2 ignores all that AOS 2 ignores, in silence', async ({ page }) => {
  const init = {
    version: 2,
    anchorPlacement: 'top-top',
    mirror: true,
    initClassName: 'ready',
    animatedClassName: 'in',
    useClassNames: true,
  };
  const more =
    box('mirror', 100, 'data-aos="fade" data-aos-mirror="true" data-aos-id="named"') +
    box('placed', 1500, 'data-aos="fade" data-aos-anchor-placement="top-center"');
  const [v2, ours] = await onEach(['v2', 'swapped'], async (name) => {
    await open(page, name, body + more, { init });
    await page.waitFor(() => isIn('#high') && isIn('#mirror'));
    await page.evaluate(() => t.scroll(1100));
    await page.waitFor(() => isIn('#far'));
    return page.evaluate(() => ({
      classes: t.$$('.box').map((element) => [...element.classList].sort().join(' ')),
      named: heard.filter((line) => line.includes(':named')),
    }));
  });
  expect(ours).toEqual(v2);
  expect(ours.classes.at(-1)).toBe('aos-init box');
});

test('any other version gets one warning, and counts as none', async ({ page }) => {
  await open(page, 'swapped', body, { init: { version: 4, duration: 50 } });
  await page.waitFor(() => t.opacity('#high') === 1);
  expect(await page.warnings()).toEqual([
    expect.stringContaining('version 4 on <html> is not 2 or 3'),
  ]);
});

test.for(['bottom-bottom', 'top-center'])(
  'with no version, %s gets one warning also where the first screen is fine',
  async (anchorPlacement, { page }) => {
    await open(page, 'swapped', box('far', 1500), { init: { anchorPlacement } });
    await page.evaluate(() => void AOS.init());
    expect(await page.warnings()).toEqual([
      expect.stringMatching(`"${anchorPlacement}" .*version: 2 if the site ran AOS 2`),
    ]);
  },
);

test.for([2, 3] as const)('version %i ignores times over 3,000', async (version, { page }) => {
  const times = [
    'data-aos-duration="9000"',
    'data-aos-delay="3300"',
    'data-aos-duration="3000" data-aos-delay="3000"',
  ];
  const boxes = times.map((time, at) => box(`n${at}`, 1000, `data-aos="fade" ${time}`)).join('');
  const results = await onEach([`v${version}`, 'swapped'], async (name) => {
    await open(page, name, boxes, { init: { version, duration: 2500, delay: 5000 } });
    await page.waitFor(() => t.$$('.box').every((element) => t.opacity(element) === 0));
    await page.evaluate(() => t.scroll(700));
    await page.waitFor(() => t.$$('.box').every(isIn));
    return page.evaluate(() =>
      t.$$('.box').map((element) => {
        const { duration, delay } = element.getAnimations().at(-1).effect.getTiming();
        return `${duration} after ${delay}`;
      }),
    );
  });
  expect(results).toEqual(Array(2).fill(['2500 after 0', '2500 after 0', '3000 after 3000']));
});
