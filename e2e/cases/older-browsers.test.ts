// Takes away what the oldest supported browsers lack. `pnpm check:browsers` finds what that is.
import { bundle, entry } from '../harness';
import { box, describe, expect, expectPlayed, expectWaiting, gap, open, test } from './kit';

// Strict, as a module is: only then does setting a read-only property throw.
const library = await bundle(
  `import * as core from '@sightline/core';
  import { text } from '@sightline/core/text';
  window.Sightline = { ...core, text };`,
  { banner: { js: '"use strict";' } },
);

const removals = {
  'a setter for Animation.timeline': () => {
    Object.defineProperty(Animation.prototype, 'timeline', { set: undefined });
  },
  checkVisibility: () => {
    delete Element.prototype.checkVisibility;
  },
  'constructed stylesheets': () => {
    delete Document.prototype.adoptedStyleSheets;
    delete ShadowRoot.prototype.adoptedStyleSheets;
    delete CSSStyleSheet.prototype.replaceSync;
    window.CSSStyleSheet = new Proxy(CSSStyleSheet, {
      construct() {
        throw new TypeError('Illegal constructor');
      },
    });
  },
  ViewTimeline: () => {
    delete window.ViewTimeline;
    delete window.ScrollTimeline;
  },
  'Intl.Segmenter': () => {
    delete Intl.Segmenter;
  },
  'scrollMargin and isVisible': () => {
    delete IntersectionObserver.prototype.scrollMargin;
    delete IntersectionObserverEntry.prototype.isVisible;
  },
  currentCSSZoom: () => {
    delete Element.prototype.currentCSSZoom;
  },
  'additive keyframes': () => {
    const { animate } = Element.prototype;
    const { setKeyframes } = KeyframeEffect.prototype;
    const plain = (frames) =>
      Array.isArray(frames) ? frames.map(({ composite: _, ...frame }) => frame) : frames;
    delete KeyframeEffect.prototype.composite;
    Element.prototype.animate = function (frames, timing) {
      return animate.call(this, plain(frames), timing);
    };
    KeyframeEffect.prototype.setKeyframes = function (frames) {
      setKeyframes.call(this, plain(frames));
    };
  },
};

const browsers = [
  ...Object.entries(removals).map(([name, remove]) => [name, [remove]]),
  ['any of them', Object.values(removals)],
];

const isFull = entry !== 'mini';

const body = `${box('first')}${gap()}
  ${box('plain')}
  ${box('again', `data-reveal-once="false" ${isFull ? 'data-reveal-offset="20"' : ''} style="rotate:1deg"`)}
  <h2 id="words">Some words to play</h2>
  <div id="scrubbed" class="box"></div>
  ${gap()}${box('last')}`;

function useEverything(isFull) {
  const words = Sightline.text({ stagger: 1 });
  function play(...args) {
    const animations = words.play(...args);
    animations.at(-1).finished.then(() => Object.assign(window, { wordsPlayed: true }));
    return animations;
  }
  window.handles = {
    scan: Sightline.scan(document, { duration: 40 }),
    words: Sightline.reveal('#words', { duration: 40, effect: { ...words, play } }),
    scrub: Sightline.scrub(t.$('#scrubbed'), 'fade-up'),
    track: Sightline.track(t.$('#scrubbed')),
    inView: Sightline.inView(
      t.$('#scrubbed'),
      isFull ? { scrollMargin: 10, trackVisibility: true } : {},
    ),
  };
}

describe('content shows and plays, and nothing throws, without', () => {
  for (const [name, removes] of browsers) {
    test(name, async ({ page }) => {
      const scripts = [...removes.map((remove) => `(${remove})()`), library];
      await open(page, body, { core: false, scripts, script: `(${useEverything})(${isFull})` });
      await expectWaiting(page, '#plain, #again, #words');
      // Without the means to tell that it is unpainted, it is shown as it is.
      await page.waitFor(() => t.opacity('#first') === 1);

      await page.evaluate(() => t.scroll(t.$('#scrubbed').offsetTop - innerHeight + 50));
      await page.waitFor(() => Math.abs(t.opacity('#scrubbed') - 0.5) < 0.02);
      await expectPlayed(page, '#plain, #again');
      await page.waitFor(() => window.wordsPlayed && t.state('#words') === 'shown');
      await page.waitFor(() => handles.track.reading.inView && handles.inView.reading.ratio > 0);

      await page.evaluate(() => t.scroll(0));
      await expectWaiting(page, '#again');
      const left = await page.evaluate(async () => {
        for (const handle of Object.values(handles)) handle.destroy();
        await t.frames();
        const faded = t.$$('.box, h2').filter((element) => t.opacity(element) < 1);
        return [faded.map(({ id }) => id), document.getAnimations().length];
      });
      expect(left).toEqual([[], 0]);
    });
  }
});

/** Runs in the page: counts calls into Web Animations in `steps`, and fails the `failAt`th. */
function sabotage() {
  window.steps = [];
  const failure = new Error('A step failed');
  // Reporting this failure is welcome, and any other error is not.
  const { error } = console;
  console.error = (...parts) => parts.includes(failure) || error(...parts);
  const wrap = (name, real) =>
    function (...args) {
      if (steps.push(name) === window.failAt) throw failure;
      return real.apply(this, args);
    };
  Element.prototype.animate = wrap('animate', Element.prototype.animate);
  for (const { prototype } of [Animation, AnimationEffect, KeyframeEffect]) {
    for (const [name, { value, set }] of Object.entries(
      Object.getOwnPropertyDescriptors(prototype),
    )) {
      if (set) Object.defineProperty(prototype, name, { set: wrap(name, set) });
      // Cancelling is the undoing itself.
      else if (typeof value === 'function' && !/^(constructor|cancel|get)/.test(name)) {
        prototype[name] = wrap(name, value);
      }
    }
  }
}

test('a failure at any step of hiding undoes the hiding', async ({ page }) => {
  await open(page, `${gap(1.2)}<main></main>`, { scripts: [`(${sabotage})()`], script: '' });
  const { hiding, stuck } = await page.evaluate(async () => {
    async function hide(step) {
      await t.scroll(0);
      t.$('main').innerHTML = '<p class="box"></p>';
      Object.assign(window, { steps: [], failAt: step });
      const handle = Sightline.reveal('p', { duration: 20 });
      await t.frames();
      window.failAt = 0;
      return handle;
    }
    const shows = () => t.until(() => t.opacity('p') === 1, 1000).catch(() => false);

    const unharmed = await hide(0);
    const hiding = t.opacity('p') === 0 ? [...steps] : [];
    unharmed.destroy();
    const stuck = [];
    for (const [index, name] of hiding.entries()) {
      const scrolledTo = await hide(index + 1);
      await t.scrollTo('p');
      if (!(await shows())) stuck.push(`${name}: hidden in view`);
      scrolledTo.destroy();
      (await hide(index + 1)).destroy();
      if (!(await shows())) stuck.push(`${name}: hidden after destroy()`);
    }
    return { hiding, stuck };
  });
  expect(hiding).not.toEqual([]);
  expect(stuck).toEqual([]);
});
