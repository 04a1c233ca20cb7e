import { bundle, expect, test } from '../harness';
import { built, gap, pageHelpers } from './stage';

const tools = `import * as tools from '@sightline/core/debug'; window.Sightline = tools;`;
const around = (content) => `${gap(900)}${content}${gap(900)}`;
const marked = around(
  '<p id="a" data-reveal data-reveal-offset="120" data-reveal-duration="50">a</p>',
);
const forAos = around('<p id="a" data-aos="fade-up" data-aos-duration="50">a</p>');

const main = built('sightline.global.js');
const addOn = built('debug.global.js');

/** Each has `#a` 900 px down, with a line 120 px in. */
const setups = {
  './lite': {
    body: marked,
    scripts: [await bundle(`${tools} import { scan } from '@sightline/core/lite'; scan();`)],
  },
  'the script tag, after the main one': { body: marked, scripts: [main, addOn] },
  'the script tag, before the main one': { body: marked, scripts: [addOn, main] },
  './aos': {
    body: forAos,
    scripts: [await bundle(`${tools} import AOS from '@sightline/core/aos'; window.AOS = AOS;`)],
    script: 'AOS.init()',
  },
  "the script tag, beside AOS's and the main one": {
    body: forAos,
    scripts: [addOn, main, built('aos.global.js')],
    script: `Sightline.reveal('div'); AOS.init()`,
  },
  'React, with the script tag added to its own bundle': {
    body: around('<div id="app"></div>'),
    scripts: [addOn],
    script: await bundle(
      `import { createRoot } from 'react-dom/client';
      import { Reveal } from '@sightline/react';
      createRoot(t.$('#app')).render(<Reveal as="p" id="a" offset={120} duration={50}>a</Reveal>);`,
      { minify: true },
    ),
  },
};

for (const [name, { body, scripts, script }] of Object.entries(setups)) {
  test(`explain() and debug() work through ${name}`, async ({ page }) => {
    await page.open(body, {
      core: false,
      css: 'p{margin:0}',
      scripts: [...scripts, pageHelpers],
      script,
    });
    const seen = await page.evaluate(async () => {
      await t.until(() => t.$$('#a').length && why('#a') === 'hidden short-of-line');
      const waiting = hint('#a');
      Sightline.debug('#a');
      await t.scroll(500);
      await t.until(() => drawn('.item.played').length);
      return [waiting, drawn('.line.near').map(({ y }) => y), drawn('.item')[0].label];
    });
    expect(seen).toEqual([expect.stringContaining('420 px short'), [480], '#a shown · played']);
  });
}
