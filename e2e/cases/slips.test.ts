import { bundle, warned } from '../harness';
import { below, box, describe, expect, expectReveal, needsFullEngine, open, test } from './kit';

describe('a misspelt option gets one warning that names the likely one, and the element plays', () => {
  const call = (options) => ({ script: `Sightline.reveal(t.$('#a'), ${options})` });
  const slips = [
    { slip: 'duraton', likely: /\bduration\b/, attributes: 'data-reveal-duraton="100"' },
    { slip: 'durtion', likely: /\bduration\b/, options: call('{ durtion: 100 }') },
    {
      slip: 'triggerOnce',
      likely: /\bonce\b/,
      options: call('{ triggerOnce: true, duration: 40 }'),
    },
  ];
  for (const { slip, likely, attributes, options } of slips) {
    test(slip, async ({ page }) => {
      await open(page, below(box('a', attributes)), options);
      await expectReveal(page, '#a');
      const warnings = await page.warnings();
      expect(warnings).toEqual(warned(expect.stringContaining(slip)));
      expect(warnings).toEqual(warned(expect.stringMatching(likely)));
    });
  }
});

test('the attribute that text() writes while it plays is not taken for a slip', async ({
  page,
}) => {
  needsFullEngine('effects by name');
  await open(page, '<h2 id="a" data-reveal="words">Word by word</h2>', {
    scripts: [await bundle(`import { text } from '@sightline/core/text'; window.text = text;`)],
    script: `Sightline.scan(document, { effects: { words: text() }, initial: 'animate', duration: 60000 })`,
  });
  await page.waitFor(() => t.$('#a').hasAttribute('data-reveal-text'));
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  expect(await page.warnings()).toEqual([]);
});
