import { spring } from '@sightline/core/spring';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { startingSettings } from '../../apps/playground/lab/settings';
import { languages, snippet } from '../../apps/playground/lab/snippets';
import { bundle, expect, test } from '../harness';

const props = `{ cards: ['One', 'Two'] }`;

const app = async (code) => ({
  body: '<div id="app"></div>',
  script: await bundle(code, { minify: true }),
});

/** What a visitor would do with each snippet. */
const paste = {
  HTML: async (code) => ({ body: code }),
  React: (code) =>
    app(`${code}
      import { createRoot } from 'react-dom/client';
      createRoot(t.$('#app')).render(<Cards {...${props}} />);`),
  Vue: (code) =>
    app(`${compileScript(parse(code).descriptor, { id: 'cards', inlineTemplate: true, genDefaultAs: 'Cards' }).content}
      import { createApp } from 'vue';
      createApp(Cards, ${props}).mount('#app');`),
  Svelte: (code) =>
    app(`${compile(code, { name: 'Cards' }).js.code}
      import { mount } from 'svelte';
      mount(Cards, { target: t.$('#app'), props: ${props} });`),
};

const mini = await bundle(`export { scan } from '@sightline/core/mini'`, { format: 'esm' });
const springs = await bundle(`export * from '@sightline/core/spring'`, { format: 'esm' });
const choices = {
  '': { exit: true, anchor: '#marker', rootMargin: '0px 0px -25%' },
  '/mini': { effect: 'pose', blur: 4, easing: 'spring', threshold: 0.5, initial: 'animate' },
};

test('a named easing, which the small entry lacks, keeps the default import', () => {
  const settings = { ...startingSettings, offset: 0, easing: 'ease-out-back' };
  expect(snippet('React', settings)).toContain("from '@sightline/react';");
});

for (const [language, entry] of languages.flatMap((name) =>
  Object.keys(choices).map((key) => [name, key]),
)) {
  test(`the ${language}${entry} snippet plays its settings when pasted into a page`, async ({
    page,
  }) => {
    const settings = {
      ...startingSettings,
      effect: 'blur',
      duration: 2500,
      easing: 'linear',
      ...choices[entry],
    };
    expect(snippet(language, settings)).toMatch(new RegExp(`from '@sightline/\\w+${entry}';`));
    const { body, script } = await paste[language](snippet(language, settings));
    const core = page.serve('/core.js', entry ? mini : 'export const { scan } = Sightline');
    const imports = {
      [`@sightline/core${entry}`]: core,
      '@sightline/core/spring': page.serve('/spring.js', springs),
    };
    await page.open(body, {
      script,
      core: !script,
      css: 'body { padding: 200vh 0 }',
      head: `<script type="importmap">${JSON.stringify({ imports })}</script>`,
    });
    await page.waitFor(() => t.$$('article[data-reveal-state=hidden]').length === 2);
    await page.evaluate(() => t.scrollTo('article'));
    await page.waitFor(() => t.state('article') === 'animating');
    const played = await page.evaluate(() =>
      t.$$('article').map((card) => {
        const { effect } = card.getAnimations()[0];
        return { ...effect.getTiming(), filter: effect.getKeyframes()[0].filter };
      }),
    );
    // As the browser spells it.
    const easing = await page.evaluate(
      (timing) => new KeyframeEffect(null, null, timing).getTiming().easing,
      entry ? spring({ bounce: settings.bounce }) : { easing: 'linear' },
    );
    const expected = { duration: 2500, easing, filter: expect.stringContaining('blur') };
    expect(played).toMatchObject([
      { ...expected, delay: 0 },
      { ...expected, delay: settings.stagger },
    ]);
  });
}
