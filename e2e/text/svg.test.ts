// Figures outside HTML's own text, as in a ring chart.
import { expect, test } from '../harness';
import { compare, open, shoot } from './stage';

const chart = (label: string, attributes = '') =>
  `<svg width="190" height="190" viewBox="0 0 100 100" ${attributes}><title>Of 2024</title>
    <circle cx="50" cy="50" r="48" fill="none" stroke="#eee"/>${label}</svg>`;

const CENTRED = 'x="50" y="50" text-anchor="middle" dominant-baseline="central"';
const css = 'svg{font:700 22px monospace;fill:#036} text tspan{font-size:12px}';

test('a figure in an SVG counts in place, and ends as it was', async ({ page }) => {
  const body = `<main>${chart(`<text class="figure" ${CENTRED}>\n 880%\n</text>`)}
    ${chart('<text class="figure" x="5" y="50" dx="4" dy=".3em">880<tspan>k</tspan></text>')}
    ${chart(`<text y="40" text-anchor="middle"><tspan x="50">Sold</tspan><tspan x="50" dy="20">880</tspan></text>`, 'class="figure"')}
    <span class="figure">${chart('<text x="95" y="50" text-anchor="end">880 m</text>')}</span></main>`;
  // The pictures are of the count alone, without its fade.
  await open(page, body, { css: `${css} .figure{opacity:1!important}` });
  const plain = await shoot(page);
  const html = await page.evaluate(async () => {
    const html = t.$('main').innerHTML;
    window.play = await begin('.figure', count(), { easing: 'linear', duration: 60_000 });
    return html;
  });

  for (const [share, number] of [
    [0.5, '440'],
    [0.05, '44'],
  ]) {
    const shown = await page.evaluate(async (share) => {
      await play.seek(share);
      return t.$$('[aria-hidden]').map(({ textContent }) => textContent);
    }, share);
    expect(shown).toEqual(Array(4).fill(number));
  }
  const counting = await shoot(page);

  const after = await page.evaluate(async () => {
    await play.finish();
    await t.frames();
    return t.$('main').innerHTML.replace(/ data-reveal-state="shown"/g, '');
  });
  expect(after).toBe(html);
  const ended = await compare(page, plain, await shoot(page), 'svg');
  expect(ended.map(({ changed }) => changed)).toEqual([0, 0, 0, 0]);

  // In a monospaced font, this is the picture of 44 at the right of the room of 880.
  await open(page, body.replaceAll('880', '&nbsp;44'), { css });
  for (const { first, stray } of await compare(page, await shoot(page), counting, 'svg')) {
    expect(first).toBeGreaterThan(50);
    expect(stray / first).toBeLessThan(0.01);
  }
});

test('a figure that no counter can stand in for fades, and is never blank', async ({ page }) => {
  const body = `${chart('<text class="figure" x="90" y="50" direction="rtl">880</text>')}
    ${chart('<path id="arc" d="M9 60Q50 9 90 60" fill="none"/><text class="figure"><textPath href="#arc">880</textPath></text>')}
    <textarea class="figure" style="font-size:40px;width:150px;border:0;resize:none">880</textarea>`;
  await open(page, body, { css });
  const plain = await shoot(page);
  const opacities = await page.evaluate(async () => {
    const play = await begin('.figure', count(), { easing: 'linear', duration: 60_000 });
    await play.seek(0.1);
    const opacities = t.$$('.figure').map(t.opacity);
    await play.seek(0.9);
    return opacities;
  });
  for (const opacity of opacities) expect(opacity).toBeLessThan(0.5);
  for (const { first, stray } of await compare(page, plain, await shoot(page), 'svg, textarea')) {
    expect(first).toBeGreaterThan(50);
    expect(stray / first).toBeLessThan(0.01);
  }
});

test('a centred label keeps its level, whether it counts or fades', async ({ page }) => {
  await open(page, chart(`<text ${CENTRED}>880<tspan>km</tspan></text>`), { css });
  const [plain, playing, opacity] = await page.evaluate(async () => {
    const level = () =>
      t.$$('text, text > :last-child').map((node) => Math.round(node.getBBox().y));
    const plain = level();
    await (await begin('text', count(), { duration: 60_000 })).seek(0.1);
    return [plain, level(), t.opacity('text')];
  });
  expect(playing).toEqual(plain);
  expect(opacity).toBeLessThan(0.9);
});
