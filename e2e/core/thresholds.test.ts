import { expect, test } from '../harness';

/** Runs in the page: walks boxes of many sizes about, and lists each answer that their place belies. */
async function wander(seed) {
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const pick = (list) => list[Math.floor(random() * list.length)];
  const room = innerHeight;
  const lanes = Array.from({ length: 60 }, () => {
    const size = pick([560, 500, room, 20 + random() * 580, room + random() * 2000]);
    const threshold = pick([0.5, 0.25, 1, random(), [0.3, 0.8]]);
    const least = [threshold].flat()[0];
    const scroller = document.body.appendChild(document.createElement('section'));
    scroller.innerHTML = `<div style="height:${size}px"></div>`;
    const element = scroller.firstChild;
    const needed = least * Math.min(size, room);
    // The two offsets at which the answer turns.
    const turns = [1000 - room + needed, 1000 + size - needed];
    const handle = Sightline.inView(element, { threshold });
    return { size, threshold, least, scroller, element, turns, handle, left: 0, step: 0 };
  });

  const wrong = [];
  const answers = { true: 0, false: 0 };
  for (let move = 0; move < 40; move++) {
    for (const lane of lanes) {
      if (lane.left-- > 0) lane.scroller.scrollTop += lane.step;
      else {
        // It jumps to just short of a turn, and then creeps or strides over it.
        lane.step = pick([1, -1, 1, -1, 7, -40]);
        lane.left = 9;
        lane.scroller.scrollTop = Math.round(pick(lane.turns)) - 3 * lane.step;
      }
    }
    await t.frames();
    for (const { size, threshold, least, element, handle } of lanes) {
      const { top, bottom } = element.getBoundingClientRect();
      const share = (Math.min(bottom, room) - Math.max(top, 0)) / Math.min(size, room);
      // A share up to 0.002 short counts too, and either answer is fair within that.
      if (share < least && share > least - 0.0021) continue;
      answers[handle.inView]++;
      if (handle.inView !== share >= least) wrong.push({ size, threshold, share });
    }
  }
  return { wrong: wrong.slice(0, 3), answers };
}

test('for any size, threshold and path, the answer depends only on the place', async ({ page }) => {
  await page.open('', {
    css: `body{display:flex} section{width:12px;height:100vh;overflow:auto;scrollbar-width:none}
      section::-webkit-scrollbar{display:none} div{margin:1000px 0}`,
  });
  const { wrong, answers } = await page.evaluate(wander, 12);
  expect(wrong).toEqual([]);
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(500);
});

test('an empty list of thresholds is [0]', async ({ page }) => {
  await page.open('<p id="a" style="margin:590px 0 0;height:100px"></p>');
  const seen = await page.evaluate(async () => {
    const handle = Sightline.inView(t.$('#a'), { threshold: [] });
    await t.until(() => handle.reading);
    return handle.inView;
  });
  expect(seen).toBe(true);
});
