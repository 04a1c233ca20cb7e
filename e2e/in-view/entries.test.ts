// What `inView` does alike on every entry, and what the small one says of the rest.
import { bundle, describe, expect, test } from '../harness';

async function on(entry: string) {
  const source = `import { inView } from '@sightline/core/${entry}'; window.inView = inView`;
  return { core: false, scripts: [await bundle(source)] };
}

describe.for(['lite', 'mini'])('./%s', (entry) => {
  test.for(['origin', 'otherOrigin'])(
    'rootMargin counts in a frame at %s',
    async (at, { page }) => {
      const inner = await page.document('<p id="a">A</p>', {
        ...(await on(entry)),
        css: 'p { height: 50px; margin: 1000px 0 }',
        script: async () => {
          const near = inView(t.$('#a'), { rootMargin: '0px 0px 200px' });
          const deep = inView(t.$('#a'), { rootMargin: '0px 0px -25%' });
          const seen = [];
          // The frame is 400 px high, so its edge reaches the element at 600.
          for (const top of [390, 410, 690, 710]) {
            await t.scroll(top);
            await t.frames();
            seen.push([near.inView, deep.inView].join());
          }
          parent.postMessage(seen, '*');
        },
      });
      await page.open(`<iframe src="${page[at]}${inner}" width="400" height="400"></iframe>`, {
        core: false,
        scripts: ['onmessage = (event) => { window.seen = event.data; }'],
      });
      expect(await page.waitFor('window.seen')).toEqual([
        'false,false',
        'true,false',
        'true,false',
        'true,true',
      ]);
    },
  );

  test('display: contents gets one warning, and display: none gets none', async ({ page }) => {
    const body = '<div id="a" style="display: contents"><p>A</p></div><p id="b" hidden>B</p>';
    await page.open(body, await on(entry));
    await page.evaluate(async () => {
      const handles = t.$$('#a, #b').map((element) => inView(element));
      await t.until(() => handles.every((handle) => handle.reading));
      const [{ reading }] = handles;
      handles[0].update({ threshold: 0.5 });
      await t.until(() => handles[0].reading !== reading);
    });
    expect(await page.warnings()).toEqual([
      expect.stringMatching(/display "contents" on <div#a>.*never in view/),
    ]);
  });
});

test('./mini names the likely option, and ./lite for what only that reads', async ({ page }) => {
  await page.open('<p id="a">A</p>', await on('mini'));
  await page.evaluate(async () => {
    const options = { treshold: 1, dwell: 500, root: 'main', rootMargin: '2rem', threshold: '50%' };
    const handle = inView(t.$('#a'), options);
    await t.until(() => handle.inView);
  });
  expect(await page.warnings()).toEqual(
    [
      /treshold 1 .*did you mean threshold/,
      /dwell 500 .*\.\/lite/,
      /root "main" .*\.\/lite/,
      /rootMargin "2rem" .*\.\/lite/,
      /threshold "50%" .*\.\/lite/,
    ].map((message) => expect.stringMatching(message)),
  );
});
