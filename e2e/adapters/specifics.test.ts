// What only some frameworks have, and needs real layout.
import { readFileSync } from 'node:fs';
import { describe, expect, needsFullEngine, test, warned } from '../harness';
import { build, frameworksOf, load, mount } from './frameworks';
import { spy } from './spies';

const PLAYED = ['enter', 'start', 'finish'];

async function run(page, framework, source, html = '') {
  const scripts = [await build(framework, source)];
  const css = 'p { margin: 0 0 900px }';
  await page.open(`<div id="app">${html}</div>`, { css, scripts, core: false });
}

describe.each(frameworksOf('react', 'vue'))('$name', (framework) => {
  test("a client mount animates despite another component's layout read", async ({ page }) => {
    await load(page, framework);
    await page.evaluate(() => app.start({ readsLayout: true, duration: 5000 }));
    await page.waitFor(() => t.state('#hero') === 'animating');
  });
});

describe.each(frameworksOf('svelte'))('$name', (framework) => {
  test('hears reveal events in its own syntax', async ({ page }) => {
    await mount(page, framework);
    await page.evaluate(() => t.scrollTo('#card'));
    await page.waitFor(() => t.$('#card').dataset.heard === 'true');
  });
});

describe.each(frameworksOf('react'))('$name', (framework) => {
  const source = `
    import * as React from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import { Reveal, useInView } from '@sightline/react';

    let gate;
    window.suspend = () => {
      gate = new Promise((resolve) => (window.release = () => resolve((gate = undefined))));
    };
    function Content() {
      const { ref } = useInView({ once: true, onEnter: () => window.seen++ });
      if (gate) throw gate;
      return ['a', 'b'].map((id) => (
        <Reveal as="p" key={id} id={id} duration={50} ref={id === 'a' ? ref : null}>{id}</Reveal>
      ));
    }
    const tree = (mode) => {
      const content = <React.Suspense fallback="Wait"><Content /></React.Suspense>;
      const { Activity } = React;
      return <React.StrictMode>{mode ? <Activity mode={mode}>{content}</Activity> : content}</React.StrictMode>;
    };
    let root;
    window.seen = 0;
    window.render = (mode) => ((root ??= createRoot(t.$('#app'))).render(tree(mode)), t.frames(3));
    window.hydrate = () => ((root = hydrateRoot(t.$('#app'), tree())), t.frames(3));`;

  async function playBoth(page) {
    await page.waitFor(() => t.$$('#a').length && t.state('#a') === 'shown');
    await page.evaluate(() => t.scrollTo('#b'));
    await page.waitFor(() => t.state('#b') === 'shown');
    await page.evaluate(() => t.scroll(0));
  }

  async function expectNoReplay(page) {
    await page.waitFor(() => t.$('#a').offsetHeight);
    await page.evaluate(() => t.frames(3));
    expect(await page.evaluate(() => [t.events('#a'), t.opacity('#b'), seen])).toEqual([
      [...PLAYED, 'leave'],
      1,
      1,
    ]);
  }

  test('late-or-swapped-ref: content reveals after Suspense, and not again', async ({ page }) => {
    await run(page, framework, source);
    await page.evaluate(() => render(suspend()));
    await page.evaluate(() => release());
    await playBoth(page);
    await page.evaluate(() => render(suspend()));
    await page.waitFor(() => !t.$('#a').offsetHeight);
    await page.evaluate(() => release());
    await expectNoReplay(page);
  });

  test('hydration-mismatch: a boundary that hydrates late does not flash', async ({ page }) => {
    await run(page, framework, source, '<!--$--><p id="a">a</p><p id="b">b</p><!--/$-->');
    const least = await page.evaluate(async () => {
      const opacity = t.sample(() => t.opacity('#a'));
      await hydrate(suspend());
      release();
      await t.until(() => t.state('#b') === 'hidden');
      await t.frames(3);
      return Math.min(...opacity.stop());
    });
    expect(least).toBe(1);
  });

  test("the docs' infinite list fills the screen, page by page, and goes on at its end", async ({
    page,
  }) => {
    needsFullEngine('`pause()`');
    const docs = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
    await run(
      page,
      framework,
      `${/```tsx\n(.*?)```/s.exec(docs)[1]}
      import { createRoot } from 'react-dom/client';
      const next = async (from) => (from < 100 ? Array.from({ length: 20 }, (_, n) => 'Row ' + (from + n)) : []);
      window.start = () => createRoot(t.$('#app')).render(<Feed next={next} />);`,
    );
    const rows = () => page.evaluate(() => t.frames(5).then(() => t.$$('li').length));
    await page.evaluate(() => {
      t.$('#app').style.lineHeight = '20px';
      start();
    });
    await page.waitFor(() => t.$$('li').length >= 60);
    expect(await rows()).toBe(60);
    await page.waitFor(() => t.scroll(1e5).then(() => t.$$('li').length >= 100));
    expect(await rows()).toBe(100);
  });

  // React 18 has no Activity.
  if (!framework.alias) {
    for (const how of ['with', 'without']) {
      test(`a hidden Activity comes back with no replay, ${how} checkVisibility`, async ({
        page,
      }) => {
        await run(page, framework, source);
        if (how === 'without') await page.evaluate('delete Element.prototype.checkVisibility');
        await page.evaluate(() => render('visible'));
        await playBoth(page);
        await page.evaluate(() => render('hidden'));
        await page.waitFor(() => !t.$('#a').offsetHeight);
        await page.evaluate(() => render('visible'));
        await expectNoReplay(page);
      });
    }
  }

  test("a sibling's anchor is picked up late, followed, and let go", async ({ page }) => {
    needsFullEngine('`anchor`');
    await run(
      page,
      framework,
      `import { Reveal } from '@sightline/react';
      import { useRef } from 'react';
      import { createRoot } from 'react-dom/client';

      function Page({ top }) {
        const ref = useRef(null);
        return (
          <>
            <Reveal id="a" anchor={ref} duration={50} style={{ position: 'fixed' }}>A</Reveal>
            {top && <p key={top} id="anchor" ref={ref} style={{ marginTop: top }}>Anchor</p>}
          </>
        );
      }
      let root;
      window.render = (top) => {
        (root ??= createRoot(t.$('#app'))).render(top !== false && <Page top={top} />);
        return t.frames(3);
      };`,
    );
    await page.evaluate(() => render(false));
    await page.evaluate(spy);
    await page.evaluate(() => render().then(() => render(2000)));
    await page.waitFor(() => t.state('#a') === 'hidden');
    await page.evaluate(() => render(4000).then(() => t.scrollTo('#anchor')));
    await page.waitFor(() => t.state('#a') === 'shown');
    expect(await page.evaluate(() => t.events('#a'))).toEqual(PLAYED);
    // The second visit ends with the anchor still awaited.
    await page.evaluate(async () => {
      for (const top of [false, undefined, false]) await render(top);
    });
    await page.waitFor(() => held().observations === 0);
  });

  test('useScrollSpy takes selectors, and never renders unless it is read', async ({ page }) => {
    await run(
      page,
      framework,
      `import { useScrollSpy } from '@sightline/react';
      import { StrictMode, useEffect } from 'react';
      import { createRoot } from 'react-dom/client';

      function Page({ targets }) {
        useScrollSpy(targets, { links: '#app a', onProgress: 'go' });
        useEffect(() => void commits.push(targets));
        return ['a', 'b'].map((id) => <p key={id} id={id}><a href={'#' + id}>Link</a></p>);
      }
      let root;
      window.commits = [];
      window.render = (targets) => {
        (root ??= createRoot(t.$('#app'))).render(<StrictMode><Page targets={targets} /></StrictMode>);
        return t.frames(3);
      };`,
    );
    const current = (hash) => page.waitFor((h) => t.$$('[aria-current]')[0]?.hash === h, hash);
    await page.evaluate(() => render('p'));
    await current('#a');
    await page.evaluate(() => {
      commits.length = 0;
      return t.scroll(1000);
    });
    await current('#b');
    expect(await page.evaluate(() => commits)).toEqual([]);
    await page.evaluate(() => render('#a'));
    await current('#a');
    expect(await page.warnings()).toEqual(
      warned(expect.stringMatching(/onProgress "go".* a function/)),
    );
  });

  test('useInView stays true as its ref moves between visible elements', async ({ page }) => {
    await run(
      page,
      framework,
      `import { useInView } from '@sightline/react';
      import { useEffect } from 'react';
      import { createRoot } from 'react-dom/client';

      function Page({ at }) {
        const { ref, inView } = useInView();
        useEffect(() => void values.push(inView), [inView]);
        return ['b', 'p', 'i'].map((Tag) => <Tag key={Tag} ref={Tag === at ? ref : null}>Text</Tag>);
      }
      let root;
      window.values = [];
      window.render = (at) => ((root ??= createRoot(t.$('#app'))).render(<Page at={at} />), t.frames(3));`,
    );
    await page.evaluate(() => render('b'));
    await page.waitFor(() => values.at(-1));
    expect(await page.evaluate(() => render('p').then(() => values))).toEqual([false, true]);
    await page.evaluate(() => render('i'));
    await page.waitFor(() => !values.at(-1));
  });
});

describe.each(frameworksOf('svelte').filter(({ suffix }) => !suffix))('$name', (framework) => {
  test('a bare reveal follows `$state` defaults, and does not replay', async ({ page }) => {
    await run(
      page,
      framework,
      `import { mount } from 'svelte';
      import Themed from './apps/svelte/Themed.svelte';
      window.start = () => void (window.themed = mount(Themed, { target: t.$('#app') }));`,
    );
    await page.evaluate(() => start());
    await page.evaluate(() => t.frames().then(themed.fill));
    await page.waitFor(() => t.$$('#a').length && t.state('#a') === 'hidden');
    await page.evaluate(() => t.scrollTo('#a'));
    await page.waitFor(() => t.state('#a') === 'shown');
    await page.evaluate(async () => {
      await t.scroll(0);
      themed.setDuration(5432);
      await t.frames();
    });
    expect(await page.evaluate(() => [t.state('#a'), t.opacity('#a')])).toEqual(['shown', 1]);
    await page.evaluate(() => t.scrollTo('#b'));
    await page.waitFor(() => t.$('#b').getAnimations()[0]?.effect.getTiming().duration === 5432);
  });
});

describe.each(frameworksOf('vue'))('$name', (framework) => {
  const source = `
    import { useInView, useScrollProgress, vReveal } from '@sightline/vue';
    import { createApp, h, KeepAlive, ref, withDirectives } from 'vue';

    const Kept = {
      setup() {
        const first = ref();
        window.view = useInView(first);
        window.passage = useScrollProgress(first);
        const p = (props) => withDirectives(h('p', props, 'Text'), [[vReveal, { duration: 50 }]]);
        return () => h('div', [p({ id: 'a', ref: first }), p({ id: 'b' })]);
      },
    };
    const isOpen = ref(true);
    window.start = () => createApp(() => h(KeepAlive, [isOpen.value ? h(Kept) : null])).mount('#app');
    window.toggle = () => ((isOpen.value = !isOpen.value), t.frames(3));`;

  test('KeepAlive: finished reveals stay, and everything else carries on', async ({ page }) => {
    await run(page, framework, source);
    await page.evaluate(() => void start());
    await page.waitFor(() => t.state('#a') === 'shown' && view.inView.value);
    await page.evaluate(() => toggle());
    await page.waitFor(() => !view.inView.value && !passage.inView.value);
    await page.evaluate(() => toggle());
    await page.waitFor(() => view.inView.value && passage.inView.value);
    expect(await page.evaluate(() => [t.opacity('#a'), t.opacity('#b')])).toEqual([1, 0]);
    await page.evaluate(() => t.scrollTo('#b'));
    await page.waitFor(() => t.state('#b') === 'shown' && passage.progress.value === 1);
    const starts = await page.evaluate(() => t.log.filter(({ type }) => type === 'start'));
    expect(starts.map(({ id }) => id)).toEqual(['a', 'b']);
  });
});
