import { build, frameworksOf } from '../adapters/frameworks';
import { describe, expect, test } from '../harness';

describe.each(frameworksOf('vue'))('$name', (framework) => {
  const source = `
    import { useScrollSpy } from '@sightline/vue';
    import { createApp, h, KeepAlive, ref } from 'vue';

    window.heard = { first: [], late: [] };
    const useSpy = (name, links) =>
      useScrollSpy('h2', { links, onChange: (heading) => heard[name].push(heading?.id) });
    const Late = { setup: () => (useSpy('late'), () => null) };
    const Guide = {
      setup() {
        window.place = useSpy('first', t.$$('nav').values());
        return () => h('div', [h('h2', { id: 'guide' }, 'Guide'), hasLate.value && h(Late)]);
      },
    };
    const Other = { render: () => h('h2', { id: 'other' }, 'Other') };
    window.isAway = ref(false);
    window.hasLate = ref(false);
    createApp(() => h(KeepAlive, [h(isAway.value ? Other : Guide)])).mount('#app');`;

  test('a spy that KeepAlive puts away rests until it is back', async ({ page }) => {
    await page.open('<div id="app"></div><nav><a href="#guide"></a><a href="#other"></a></nav>', {
      script: await build(framework, source),
      core: false,
    });
    const after = (name) =>
      page.evaluate(async (name) => {
        if (name) window[name].value = !window[name].value;
        await t.frames(4);
        return [heard, place.index.value, t.$$('[aria-current]').map((link) => link.hash)];
      }, name);
    expect(await after('')).toEqual([{ first: ['guide'], late: [] }, 0, ['#guide']]);
    expect(await after('isAway')).toEqual([{ first: ['guide'], late: [] }, -1, []]);
    expect(await after('hasLate')).toEqual([{ first: ['guide'], late: [] }, -1, []]);
    expect(await after('isAway')).toEqual([
      { first: ['guide', 'guide'], late: ['guide'] },
      0,
      ['#guide'],
    ]);
  });
});

describe.each(frameworksOf('react'))('$name', (framework) => {
  const source = `
    import { useScrollSpy } from '@sightline/react';
    import * as React from 'react';
    import { createRoot } from 'react-dom/client';

    const Page = () => useScrollSpy(t.$$('form'), { links: 'nav' }).index;
    createRoot(t.$('#app')).render(<Page />);`;

  test('a form with a field named "current" is not taken for a ref', async ({ page }) => {
    await page.open(
      '<form id="f"><input name="current"></form><nav><a href="#f"></a></nav><p id="app"></p>',
      { script: await build(framework, source), core: false },
    );
    await page.waitFor(() => t.$('#app').textContent === '0');
    expect(await page.evaluate(() => t.$('a').getAttribute('aria-current'))).toBe('location');
  });
});
