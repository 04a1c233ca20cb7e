// Seeded pages, built from what sites have. Each freezes a play and compares it with the page at rest.
import * as fc from 'fast-check';
import { expect, test } from '../harness';
import { expectHarmless, type Library } from './stage';

const first = Number(process.env.SIGHTLINE_SEED ?? 1);
const count = Number(process.env.SIGHTLINE_PAGES ?? 24);

const oneOf = (...values) => fc.constantFrom(...values);

/** Each effect, and how far from rest it starts if nothing is cut. A slide starts its own size away. */
const POSES = [
  [{ effect: 'fade-left', distance: 60 }, { x: 60 }],
  [{ effect: 'fade-right', distance: 60 }, { x: -60 }],
  [{ effect: 'fade-up', distance: 60 }, { y: 60 }],
  [{ effect: 'fade-down', distance: 60 }, { y: -60 }],
  [{ effect: 'slide-up' }, { y: 100 }],
  [{ effect: 'zoom-in' }, { scale: 0.6, x: 0 }],
  [{ effect: 'zoom-out' }, { scale: 1.2, x: 0, y: 0 }],
  [{ effect: 'flip-up' }, { y: 0 }],
  [{ effect: { opacity: 0, x: 50, y: 30 } }, { x: 50, y: 30 }],
  [{ effect: { opacity: 0, rotate: -20 } }, { x: 0, y: 0 }],
  [
    { effect: { x: -80, y: -40 }, easing: [0.3, 1.9, 0.6, 1] },
    { x: -80, y: -40 },
  ],
];
const EFFECTS = {
  mini: POSES,
  lite: [
    ...POSES,
    [
      { effect: 'fade-up-left', distance: '3rem' },
      { x: 48, y: 48 },
    ],
    [{ effect: { from: { opacity: 0, translate: '70px 70px' } } }, { x: 70, y: 70 }],
  ],
  aos: [
    [{ effect: 'fade-left' }, { x: 100 }],
    [{ effect: 'fade-right' }, { x: -100 }],
    [{ effect: 'fade-up' }, { y: 100 }],
  ],
  wow: [
    [{ effect: 'fadeInUp' }, { y: 100 }],
    [{ effect: 'fadeInRightBig' }, { x: 2000 }],
    [{ effect: 'zoomIn' }, { scale: 0.3 }],
  ],
};

const plans = fc.record({
  library: oneOf('mini', 'mini', 'mini', 'lite', 'lite', 'lite', 'aos', 'wow'),
  effect: fc.nat(99),
  dir: oneOf('ltr', 'ltr', 'rtl'),
  page: oneOf(
    '',
    '',
    'html,body{height:100%}',
    'body{min-height:100vh;display:flex;flex-direction:column}',
    'body{overflow-x:hidden}',
    'body{overflow-y:scroll}',
    'html{overflow-x:hidden}',
    'html{overflow-y:scroll}',
    'html,body{height:100%;overflow-x:hidden}',
  ),
  body: oneOf(
    '',
    '',
    'body{margin:8px}',
    'body{margin:8px;background:#eee}',
    'body{margin:8px;position:relative}',
    'body{max-width:700px;margin:auto;padding:0 10px;box-sizing:border-box}',
    'html{background:#ccc} body{width:740px;margin:20px auto;background:#fff}',
    'body{border:6px solid #999}',
  ),
  main: oneOf(
    '',
    '',
    'main{display:contents}',
    'main{max-width:600px;margin:auto}',
    'main{height:100%}',
    'main{position:relative;margin:30px 0}',
    'main{overflow-x:hidden}',
    'main{overflow-x:clip}',
    'main{height:500px;overflow:auto}',
    'main{height:400px;padding:16px;overflow:auto}',
  ),
  block: oneOf(
    '',
    '',
    'margin:16px 0',
    'width:200px;margin-inline:auto 0',
    'position:relative;top:12px',
    'position:absolute;width:200px;inset-inline-end:0',
  ),
  before: oneOf(0, 380, 1100),
  after: oneOf(0, 0, 30, 900),
  ornaments: fc.subarray(
    [
      'height:20px;margin:0 -8px',
      'height:20px;position:relative;top:-14px',
      'height:20px;position:relative;left:-60px;width:50px',
      'height:20px;position:relative;right:-30px',
      'height:20px;box-shadow:0 0 0 90px #0a06',
      'height:20px;position:sticky;top:0',
      'height:20px;position:fixed;inset:auto 0 0',
      'height:50px;width:200px;position:absolute;inset-inline-start:100%',
    ],
    { maxLength: 3 },
  ),
  footer: oneOf(
    '',
    '',
    'height:4px;position:relative;top:6px',
    'height:4px;box-shadow:0 0 0 30px #0a0',
  ),
  arrives: fc.boolean(),
});

test(`${count} generated pages are as at rest, and most plays keep their travel`, {
  timeout: count * 10_000,
}, async ({ page }) => {
  const failures = [];
  let whole = 0;
  for (let seed = first; seed < first + count; seed++) {
    const [plan] = await fc.sample(plans, { seed, numRuns: 1, unbiased: true });
    const effects = EFFECTS[plan.library];
    const [options, wanted] = effects[plan.effect % effects.length];
    const landmark = (style: string) => (style ? `<i style="${style}"></i>` : '');
    const content = `${plan.ornaments.map(landmark).join('')}
      <div style="height:${plan.before}px"></div><div class="plays" style="${plan.block}"></div>
      <div style="height:${plan.after}px"></div>${landmark(plan.footer)}`;
    const scene = {
      body: `<main><section>${content}</section></main>`,
      css: plan.page + plan.body + plan.main,
      html: `dir="${plan.dir}"`,
      arrives: plan.arrives,
    };
    try {
      const start = await expectHarmless(page, plan.library as Library, options, scene);
      const isNear = ([key, px]) => Math.abs(start[key] - px) <= (key === 'scale' ? 0.01 : 2);
      if (Object.entries(wanted).every(isNear)) whole++;
    } catch (error) {
      const { message, actual = [], expected = [] } = error;
      const changed = [actual, expected].map((side, at, both) =>
        [side].flat().filter((line) => ![both[1 - at]].flat().includes(line)),
      );
      failures.push(
        `Seed ${seed}: ${message.split(':')[0]}: ${changed.join(' for ')} ${JSON.stringify({ ...plan, effect: options })}`,
      );
    }
  }
  expect(failures.join('\n')).toBe('');
  console.log(`${whole} of ${count} plays kept their whole travel`);
  expect(whole / count).toBeGreaterThan(0.7);
});
