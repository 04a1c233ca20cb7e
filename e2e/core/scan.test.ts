import { expect, needsFullEngine, test, warned } from '../harness';
import { CSS, stateAt, untilState } from './fixtures';

const box = (attributes, id = 'a') => `<div id="${id}" class="box" ${attributes}></div>`;
const open = (page, body) =>
  page.open(body, {
    css: CSS,
    script: () => {
      window.scanned = Sightline.scan(document, { duration: 1e4 });
    },
  });
const timings = (page) =>
  page.evaluate(async () => {
    await t.scroll(900);
    await t.frames();
    return t.$$('.box').map((element) => {
      const { effect } = element.getAnimations()[0];
      return { ...effect.getTiming(), transform: effect.getKeyframes()[0].transform ?? 'none' };
    });
  });

test('attributes are read as people type them', async ({ page }) => {
  needsFullEngine('keyframes as an effect');
  await open(
    page,
    [
      'data-reveal=" Zoom-In " data-reveal-duration="5000"',
      'data-reveal data-reveal-duration="5000ms" data-reveal-easing=" LINEAR "',
      'data-reveal="true" data-reveal-duration="5,5 S" data-reveal-delay=".5s"',
      `data-reveal='{"from":{"transform":"rotate(3deg)"}}' data-reveal-delay=""`,
    ]
      .map((attributes) => box(attributes))
      .join(''),
  );
  expect(await timings(page)).toMatchObject([
    { duration: 5000, transform: 'scale(0.6)' },
    { duration: 5000, easing: 'linear' },
    { duration: 5500, delay: 500 },
    { duration: 1e4, delay: 0, transform: 'rotate(3deg)' },
  ]);
});

test.for([
  ['data-reveal-threshold="50%"', 450],
  ['data-reveal-threshold="0,5"', 450],
  ['data-reveal-root-margin="-100px 0"', 500],
  ['data-reveal-rootMargin="-2REM"', 432],
  ['data-reveal-anchor-placement="Top Center"', 700],
  [`data-reveal-media='{"(min-width: 1px)": {"offset": 40}}'`, 440],
])('%s moves the trigger', async ([attribute, at], { page }) => {
  if (/margin|anchor|media/i.test(attribute))
    needsFullEngine('`rootMargin`, `anchor`, `anchorPlacement` or `media`');
  await open(page, box(`data-reveal ${attribute}`));
  expect(await stateAt(page, at - 2)).toBe('hidden');
  expect(await stateAt(page, at + 2)).toBe('animating');
});

test('FALSE and an empty attribute are booleans', async ({ page }) => {
  needsFullEngine('a reset in mid-play');
  await open(
    page,
    box('data-reveal data-reveal-once="FALSE"') + box('data-reveal data-reveal-disabled', 'b'),
  );
  expect(await page.evaluate(() => t.state('#b'))).toBe('shown');
  expect(await stateAt(page, 800)).toBe('animating');
  expect(await stateAt(page, 0)).toBe('hidden');
});

test.for([
  ['data-reveal="fade-upp"', /effect "fade-upp" on <div#a>.*fade-up, fade-down/],
  ['data-reveal="constructor"', /effect "constructor" on <div#a>/],
  [`data-reveal='{"opactiy":[0,1]}'`, /effect .*opactiy/],
  ['data-reveal data-reveal-duration="-5"', /duration "-5" on <div#a>.*500ms/],
  ['data-reveal data-reveal-easing="bouncy"', /easing "bouncy".*ease-out-back/],
  ['data-reveal data-reveal-distance="1px) scale(9"', /distance "1px\) scale\(9"/],
  ['data-reveal data-reveal-distance="1px),calc(9px"', /distance "1px\),calc/],
  ['data-reveal data-reveal-distance="var(--a)) scale(var(--b)"', /distance "var/],
  ['data-reveal data-reveal-threshold="50"', /threshold "50".*0 to 1/],
  ['data-reveal data-reveal-root-margin="-60% 0"', /rootMargin "-60% 0"/],
  ['data-reveal data-reveal-anchor="##"', /anchor "##"/],
  ['data-reveal data-reveal-anchor-placement="middle"', /anchorPlacement "middle".*center/],
  ['data-reveal data-reveal-reset="after"', /reset "after".*any or before/],
  ['data-reveal data-reveal-disabled="phone"', /disabled "phone"/],
])('%s gets one warning, and shows', async ([attributes, message], { page }) => {
  if (/fade-upp/.test(attributes)) needsFullEngine('a warning that lists every effect');
  if (/root-margin|anchor/.test(attributes))
    needsFullEngine('`rootMargin`, `anchor` or `anchorPlacement`');
  if (attributes.includes('reset')) needsFullEngine('`exit` or `reset`');
  await open(page, box(attributes) + box('data-reveal', 'b'));
  await page.resize(700, 600);
  expect(await page.evaluate(() => [t.opacity('#a'), t.opacity('#b')])).toEqual([1, 0]);
  await stateAt(page, 800);
  expect(await page.evaluate(() => t.state('#b'))).toBe('animating');
  expect(await page.warnings()).toEqual(warned(expect.stringMatching(message)));
});

test('a group lends its options to its children, whose own win', async ({ page }) => {
  await open(
    page,
    `<div id="group" data-reveal-group="zoom-in" data-reveal-stagger="70">
      ${box('')}<script></script>${box('data-reveal="fade"', 'b')}${box('data-reveal-duration="9s"', 'c')}
    </div>`,
  );
  expect(await timings(page)).toMatchObject([
    { delay: 0, transform: 'scale(0.6)' },
    { delay: 70, transform: 'none' },
    { delay: 140, duration: 9000 },
  ]);
  expect(await page.evaluate(() => t.$('#group').hasAttribute('data-reveal-state'))).toBe(false);
});

test('content that is added, changed or removed later is followed', async ({ page }) => {
  await open(page, 'Text');
  const look = () =>
    page.evaluate(() => t.frames().then(() => [t.state(a), a.getAnimations().length]));
  await page.evaluate((html) => {
    document.body.innerHTML = `<section>${html}</section>`;
    window.a = t.$('#a');
  }, box('data-reveal data-reveal-offset="300"'));
  expect(await look()).toEqual(['hidden', 1]);

  await page.evaluate(() => a.removeAttribute('data-reveal'));
  expect(await look()).toEqual(['shown', 0]);
  await page.evaluate(() => a.setAttribute('data-reveal', 'fade'));
  expect(await look()).toEqual(['hidden', 1]);

  await page.evaluate(() => t.$('section').remove());
  expect(await look()).toEqual(['shown', 0]);
  await page.evaluate(() => document.body.append(a));
  expect(await stateAt(page, 600)).toBe('hidden');
  await page.evaluate(() => Object.assign(a.dataset, { revealOffset: 0, revealDuration: 50 }) && 0);
  await untilState(page, 'shown');
  expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
});

test('destroy shows everything and stops watching', async ({ page }) => {
  await open(page, box('data-reveal'));
  const opacities = await page.evaluate(
    async (html) => {
      scanned.destroy();
      document.body.insertAdjacentHTML('beforeend', html);
      await t.frames();
      return [t.opacity('#a'), t.opacity('#b')];
    },
    box('data-reveal', 'b'),
  );
  expect(opacities).toEqual([1, 1]);
});

test('revealGroup takes the children of an element, now and later', async ({ page }) => {
  await page.open(`<div id="group">${box('')}</div>`, { css: CSS });
  await page.evaluate(
    async (html) => {
      Sightline.revealGroup(t.$('#group'), { stagger: 30, duration: 1e4 });
      await t.frames();
      t.$('#group').insertAdjacentHTML('beforeend', html);
    },
    box('', 'b'),
  );
  expect(await timings(page)).toMatchObject([{ delay: 0 }, { delay: 30 }]);
});
