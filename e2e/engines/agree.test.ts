// The same seeded calls and scrolls on both engines, also in mid-play.
import * as fc from 'fast-check';
import { expect, test } from '../harness';
import { both } from './stage';

const first = Number(process.env.SIGHTLINE_SEED ?? 1);
const count = Number(process.env.SIGHTLINE_PAGES ?? 6);

const oneOf = (...values) => fc.constantFrom(...values);

const GROUPS = 6;

const plans = fc.record({
  groups: fc.array(
    fc.record({
      size: fc.integer({ min: 1, max: 4 }),
      direction: oneOf('row', 'row-reverse', 'column'),
      options: fc.record({
        effect: oneOf(
          'fade',
          'fade-up',
          'zoom-in',
          'fade-left',
          { opacity: 0, y: -30 },
          { opacity: 0.4 },
        ),
        once: fc.boolean(),
        stagger: oneOf(0, 50),
        offset: oneOf(0, 0, 100, -60),
        threshold: oneOf(0, 0, 0.5),
        initial: oneOf('auto', 'show', 'animate'),
      }),
    }),
    { minLength: GROUPS, maxLength: GROUPS },
  ),
  steps: fc.array(
    fc.record({
      type: oneOf(
        ...['down', 'down', 'down', 'down', 'up', 'up', 'finish', 'finish', 'finish'],
        ...['show', 'reset', 'disable', 'enable', 'repeat', 'append', 'destroy'],
      ),
      group: fc.nat(GROUPS - 1),
      // No edge or line comes to rest within rounding of another.
      by: oneOf(140, 280, 420),
    }),
    { minLength: 20, maxLength: 20 },
  ),
});

/** Runs in the page. A play ends only when a step finishes it. */
async function run(entry, { groups, steps }) {
  let serial = 0;
  const card = () => Object.assign(document.createElement('p'), { id: `i${serial++}` });
  const parents = groups.map(({ size, direction }) => {
    const parent = document.body.appendChild(document.createElement('section'));
    parent.style.flexDirection = direction;
    parent.append(...Array.from({ length: size }, card));
    return parent;
  });
  await t.frames();
  const handles = parents.map((parent, at) =>
    window[entry].revealGroup(parent, { ...groups[at].options, duration: 1e7 }),
  );
  const playOf = (card) => card.getAnimations().find((it) => it.playState === 'running');
  async function finish() {
    do {
      for (const card of t.$$('p')) playOf(card)?.finish();
      await t.frames(3);
    } while (t.$$('p').some(playOf));
  }
  /** The cards that meet one of the differences in docs/mini.md. */
  const excused = new Set();
  const repeats = groups.map(({ options }) => !options.once);
  /** Mini resets an element that leaves in mid-play only when the play has ended. */
  function noteLeavers() {
    for (const card of t.$$('p').filter((it) => t.state(it) === 'animating')) {
      const top = card.offsetTop - scrollY;
      const hasLeft = top + card.offsetHeight < 0 || top > innerHeight;
      if (hasLeft && repeats[parents.indexOf(card.parentNode)]) excused.add(card.id);
    }
  }
  /** Nor does it hold back one that is added or reset across the top edge. */
  function noteAtTop(at, cards) {
    const { offset, threshold } = groups[at].options;
    for (const card of cards)
      if ((offset || threshold) && card.offsetTop < scrollY) excused.add(card.id);
  }
  const actions = {
    down: (_, by) => scrollBy(0, by),
    up: (_, by) => scrollBy(0, -by),
    finish,
    show: (at) => handles[at].show(),
    reset(at) {
      handles[at].reset();
      noteAtTop(at, parents[at].children);
    },
    disable: (at) => handles[at].update({ disabled: true }),
    enable: (at) => handles[at].update({ disabled: false }),
    repeat(at) {
      repeats[at] = true;
      handles[at].update({ once: false });
    },
    append: (at) => noteAtTop(at, [parents[at].appendChild(card())]),
    destroy: (at) => handles[at].destroy(),
  };

  const record = [];
  await t.frames(3);
  for (const { type, group, by } of [...steps, { type: 'finish' }]) {
    await actions[type](group, by);
    noteLeavers();
    await t.frames(3);
    noteLeavers();
    const cards = t.$$('p').map((card) => ({
      id: card.id,
      state: t.state(card),
      events: t.events(card).join(),
      delay: playOf(card)?.effect.getTiming().delay,
      look: playOf(card) ? 'playing' : `${t.opacity(card)} ${getComputedStyle(card).transform}`,
    }));
    record.push({ step: `${record.length}: ${type} ${group} ${by}, at ${scrollY}`, cards });
  }
  return { record, excused: [...excused] };
}

for (let seed = first; seed < first + count; seed++) {
  test(`both engines agree on generated calls ${seed}`, async ({ page, onTestFailed }) => {
    const [plan] = await fc.sample(plans, { seed, numRuns: 1, unbiased: true });
    onTestFailed(() => console.log(`Plan ${seed}: ${JSON.stringify(plan.groups)}`));
    const runs = [];
    for (const entry of ['lite', 'mini']) {
      await page.open('', {
        core: false,
        scripts: [both],
        css: `html{overflow-anchor:none} body{padding:7px 0 313px} section{display:flex;margin-bottom:140px}
          p{flex:none;width:140px;height:140px;margin:0;background:teal}`,
      });
      runs.push(await page.evaluate(run, entry, plan));
    }
    const excused = runs.flatMap((run) => run.excused);
    const [lite, mini] = runs.map(({ record }) =>
      record.map(({ step, cards }) => ({
        step,
        cards: cards.filter(({ id }) => !excused.includes(id)),
      })),
    );
    for (const [at, step] of lite.entries()) expect(mini[at], step.step).toEqual(step);
    expect(JSON.stringify(runs[1].record), 'something was seen to play').toContain('playing');
  });
}
