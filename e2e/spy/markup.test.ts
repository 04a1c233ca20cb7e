// The markup of real pages.
import { expect, test } from '../harness';
import { contents, open, sections } from './stage';

test('headings in a closed <details> are passed over, until it opens', async ({ page }) => {
  await open(
    page,
    '<h2></h2><details><summary>More</summary><h2></h2><h2></h2></details><h2></h2><h2></h2>',
    {
      css: 'h2 { height: 1000px; margin: 0 } details h2 { height: 400px }',
      script: () => watch('h2'),
    },
  );
  expect(await page.evaluate(() => indexesAt([0, 1500, 2000, 1000]))).toEqual([0, 3, 4, 3]);
  await page.evaluate(() => rest().then(() => t.$('details').toggleAttribute('open')));
  await page.waitFor(() => handle.index === 1);
});

test("a form's fields may be named like its properties", async ({ page }) => {
  const fields = ['id', 'children', 'next', 'hash', 'href', 'host', 'length']
    .map((name) => `<input type="hidden" name="${name}">`)
    .join('');
  await open(
    page,
    `<form name="contents">${fields}${contents(2)}</form>
    <form id="s0">${fields}<fieldset id="s1"></fieldset></form>`,
    {
      css: 'fieldset { height: 1000px } #s0 { padding-top: 1000px }',
      script: () => watch('#s0, #s1', { links: t.$('form') }),
    },
  );
  expect(await page.evaluate(() => currentAt([0, 1000]))).toEqual(['0', '1']);
});

test('the rows of a wide table follow the page', async ({ page }) => {
  const rows = [0, 1, 2].map((index) => `<tr id="s${index}"><td>Row</td></tr>`).join('');
  await open(page, `${contents(3)}<div><table>${rows}</table></div>`, {
    css: 'div { overflow-x: auto } table { width: 200vw; position: relative; top: 3px } td { height: 1000px }',
    script: () => watch('tr'),
  });
  expect(await page.evaluate(() => currentAt([0, 1000, 2000]))).toEqual(['0', '1', '2']);
});

test('generated headings are reached through the anchors in them', async ({ page }) => {
  await open(
    page,
    `${contents(3)}<h2><a name="s0"></a>Old</h2><h2><span id="s1">Wiki</span></h2>
    <section><p id="s2">A footnote does not stand for its section.</p></section>`,
    { css: 'h2, section { height: 1000px; margin: 0 }', script: () => watch('h2, section') },
  );
  expect(await page.evaluate(() => currentAt([0, 1000, 2000]))).toEqual(['0', '1', '']);
});

test('utility classes may reverse a column and hide a section at one width only', async ({
  page,
}) => {
  await open(page, `<main>${sections(500, 500, 500)}</main>`, {
    css: `main { height: 400px; overflow: auto; display: flex; flex-direction: column-reverse }
      section { flex: none }
      @media (min-width: 700px) { main { display: block } #s1 { display: none } }`,
  });
  expect(await page.evaluate(() => indexesAt([0, 600], 'main'))).toEqual([0, 2]);
  await page.resize(600, 600);
  await page.waitFor(() => t.$('#s1').offsetHeight);
  expect(await page.evaluate(() => indexesAt([-1100, -600, 0], 'main'))).toEqual([2, 1, 0]);
});

test(':has() lights the parent of the current link', async ({ page }) => {
  await open(
    page,
    `<nav><ul><li><a href="#s0">0</a><ul><li><a href="#s1">1</a></li></ul></li>
      <li><a href="#s2">2</a></li></ul></nav>${sections(1000, 1000, 1000)}`,
    { css: 'nav li:has([aria-current]) > a { font-weight: bold }' },
  );
  await page.evaluate(() => t.scroll(1000));
  const weights = await page.evaluate(() => t.$$('a').map((a) => getComputedStyle(a).fontWeight));
  expect(weights).toEqual(['700', '700', '400']);
});
