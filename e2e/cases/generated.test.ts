import * as fc from 'fast-check';
import { bundle, entry } from '../harness';
import { expect, meterScript, openFilmed, test } from './kit';
import { type Plan, plans, withoutExits } from './kit/plans';

const first = Number(process.env.SIGHTLINE_SEED ?? 1);
const count = Number(process.env.SIGHTLINE_PAGES ?? 10);
const stageScript = await bundle(`import './cases/kit/stage'`);

for (let seed = first; seed < first + count; seed++) {
  test(`generated page ${seed}`, async ({ page, onTestFailed }) => {
    const [drawn] = (await fc.sample(plans, { seed, numRuns: 1, unbiased: true })) as [Plan];
    const plan = entry === 'mini' ? withoutExits(drawn) : drawn;
    onTestFailed(() => console.log(`Plan ${seed}: ${JSON.stringify(plan)}`));

    await openFilmed(page, '', {
      scripts: [meterScript, stageScript],
      script: `window.plan = ${JSON.stringify(plan)}; stage.build(plan);
        window.scanned = Sightline.scan(document, { duration: 40 });
        film.start();`,
    });
    for (const action of plan.actions) {
      if (action.type === 'resize')
        await page.resize(Math.round(600 + action.at * 400), Math.round(400 + action.amount * 400));
      await page.evaluate(async (step) => {
        stage.act(plan, step);
        if (step.frames) await t.frames(step.frames);
      }, action);
    }

    const blanks = () =>
      page.evaluate(async () => k.strays(await stage.due(), ['played', 'still']));
    expect(await page.evaluate(() => meter.rests()), 'comes to rest').toBe(true);
    expect(await blanks()).toEqual([]);
    const unmarked = await page.evaluate(async () =>
      (await stage.due()).filter((element) => !t.state(element)).map(({ id }) => id),
    );
    expect.soft(unmarked, 'on screen with no state').toEqual([]);

    expect.soft(await page.evaluate(() => stage.read()), 'came in with no entrance').toEqual([]);
    expect(await blanks()).toEqual([]);
    expect.soft(await page.evaluate(() => film.blinks()), 'blinked').toEqual([]);

    // Showing everything is not a pass: an item added out of sight must wait, and then play.
    const { finished, strays } = await page.evaluate(async () => {
      const shown = t.$$('[data-reveal-state=shown]').map(({ id }) => id);
      const finished = stage.describe(
        shown.filter((_, index) => index % Math.ceil(shown.length / 8) === 0),
      );
      // A longer page would let scroll anchoring finish an earlier move, towards the probe.
      document.documentElement.style.overflowAnchor = 'none';
      document.body.insertAdjacentHTML(
        'beforeend',
        `<p id="probe" data-reveal style="position:absolute;top:${scrollY + innerHeight + 100}px">Probe</p>`,
      );
      const strays = await k.strays('#probe', ['waiting']);
      await t.scrollTo('#probe');
      return { finished, strays: [...strays, ...(await k.strays('#probe', ['played']))] };
    });
    expect(strays).toEqual([]);

    const plain = await page.evaluate(
      (ids) => {
        scanned.destroy();
        stage.build(plan);
        for (const step of plan.actions) stage.act(plan, step);
        return stage.describe(ids);
      },
      finished.map(({ id }) => id),
    );
    expect(finished).toEqual(plain);
  });
}
