// Headings built at random from the features of text, each compared with the page's own drawing.
import * as fc from 'fast-check';
import { engine, expect, test } from '../harness';
import { css, frames, knownMiss, markups, mayFade, scripts, styles, types } from './features';
import { loadFonts, serveFonts } from './fonts';
import { compare, LAST_FRAME, looksAlike, open, shoot } from './stage';

const SEED = Number(process.env.SIGHTLINE_SEED ?? 1);
const PAGES = Number(process.env.SIGHTLINE_PAGES ?? 8);
const PER_PAGE = 12;
const TOTAL = PAGES * PER_PAGE;

/** One name for each heading, dealt like cards, so that every name comes up. */
async function deal(names: string[], deck: number): Promise<string[]> {
  const shuffled = fc.shuffledSubarray(names, { minLength: names.length });
  const numRuns = Math.ceil(TOTAL / names.length);
  const rounds = await fc.sample(shuffled, { seed: SEED * 10 + deck, numRuns });
  return rounds.flat();
}

const choices = [
  ...[scripts, types, styles, markups, frames].map(Object.keys),
  ['word', 'line', 'letter'],
  ['fade-up', 'mask', 'zoom-in', 'blur'],
];
const decks = await Promise.all(choices.map(deal));

const headings = Array.from({ length: TOTAL }, (_, index) => {
  const names = decks.map((deck) => deck[index]);
  const [script, type, style, markup, frame, by, effect] = names;
  const choice = { script, type, style, markup, frame };
  const [first, second, third] = scripts[script].phrases;
  const id = `h${index}`;
  return {
    name: `${id}: ${names.join(' ')}`,
    html: `<section style="${frames[frame]}"><h2 id="${id}" ${scripts[script].attributes}>${first} ${markups[markup](second)} ${third}</h2></section>`,
    rules: (types[type] + styles[style]).replaceAll('&', `#${id}`),
    play: { id, by, effect },
    mayFade: mayFade(choice),
    knownMiss: knownMiss(choice),
  };
});

test(`${TOTAL} headings from seed ${SEED} end as the page drew them`, {
  timeout: PAGES * 10_000,
}, async ({ page }) => {
  const results = [];
  for (let start = 0; start < TOTAL; start += PER_PAGE) {
    const some = headings.slice(start, start + PER_PAGE);
    await open(page, '<main></main>', {
      css: serveFonts(page) + css + some.map(({ rules }) => rules).join(''),
    });
    await loadFonts(page);
    // Only now, as a swap of fonts can leave old underlines on the screen.
    await page.evaluate(
      async (html) => {
        t.$('main').innerHTML = html;
        await t.frames();
        // Chromium leaves an ancestor's underline off the marks of a <q> until they are restyled.
        t.$('main').style.setProperty('--restyled', '1');
        await t.frames();
      },
      some.map(({ html }) => html).join(''),
    );
    const plain = await shoot(page);
    const parts = await page.evaluate(
      (plays, lastFrame) =>
        Promise.all(
          plays.map(async ({ id, by, effect }) => {
            await (await begin(`#${id}`, text({ by, effect }), { duration: 60_000 })).seek(
              lastFrame,
            );
            return partsOf(`#${id}`).length;
          }),
        ),
      some.map(({ play }) => play),
      LAST_FRAME,
    );
    const last = await shoot(page);
    const pixels = await compare(page, plain, last, 'section');
    results.push(...some.map((heading, at) => ({ ...heading, ...pixels[at], parts: parts[at] })));
  }

  const split = results.filter(({ parts }) => parts > 0);
  const same = split.filter(({ changed }) => !changed);
  console.log(`${split.length} of ${TOTAL} split, and ${same.length} of those changed no pixel.`);

  const faults = results.flatMap((result) => {
    const { name, parts, first, second, changed, stray } = result;
    if (first < 100 || second < first * 0.7) return `${name} is blank`;
    if (!parts && !result.mayFade) return `${name} did not split`;
    // WebKit cuts off ink that overhangs a fading box, whoever fades it.
    if (looksAlike(result) || (!parts && engine === 'webkit')) return [];
    const fault = `${name}, in ${parts} parts: of ${first} px, ${changed} changed, ${stray} stray`;
    if (!result.knownMiss) return fault;
    console.log(`${fault}. This is known: ${result.knownMiss}.`);
    return [];
  });
  expect(faults).toEqual([]);
  expect(split.length).toBeGreaterThan(TOTAL * 0.4);
});
