import { setTimeout as sleep } from 'node:timers/promises';
import { middle, type WheelSample } from '../results.ts';
import { viewport, wheel } from '../workloads.ts';
import type { Tab } from './tab.ts';
import { longestTask } from './trace.ts';

/** A row of cards, and when a frame first showed it. */
interface Row {
  /** The scroll offset at which it crosses the library's line. */
  crossing: number;
  shownAt?: number;
  /** Whether that frame had it on its way in, rather than there already. */
  fading?: boolean;
}

/** Runs in the page. Each frame looks only at the next row to show, so as to add little work. */
function watchRows({ line, distance }: { line: number; distance: number }): Row[] {
  const cards = [...document.querySelectorAll<HTMLElement>('.item:nth-child(4n + 1)')];
  const crossingOf = (card: HTMLElement): number => card.offsetTop + line - innerHeight;
  const watched = cards.filter((card) => crossingOf(card) > 0 && crossingOf(card) < distance);
  const rows: Row[] = watched.map((card) => ({ crossing: crossingOf(card) }));
  let next = 0;
  requestAnimationFrame(function look() {
    for (let card = watched[next]; card; card = watched[++next]) {
      const opacity = Number(getComputedStyle(card).opacity);
      const row = rows[next] as Row;
      // A library that hides only what is near leaves a far row opaque, and that is not showing.
      if (!opacity || row.crossing - line > scrollY) break;
      Object.assign(row, { shownAt: Date.now(), fading: opacity < 1 });
    }
    if (next < watched.length) requestAnimationFrame(look);
  });
  return rows;
}

/** Turns the wheel by the clock, as a reader waits for no page. Returns the time of each notch. */
async function turnWheel({ cdp }: Tab): Promise<number[]> {
  const notch = { x: viewport.width / 2, y: viewport.height / 2, deltaX: 0, deltaY: wheel.step };
  const times: number[] = [];
  const sent: Promise<unknown>[] = [];
  const start = Date.now();
  while (times.length < wheel.notches) {
    await sleep(Math.max(0, start + times.length * wheel.interval - Date.now()));
    times.push(Date.now());
    const turn = cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...notch });
    // A tab that ran out of time is closed under it. `Promise.all` still hears of any failure.
    turn.catch(() => {});
    sent.push(turn);
  }
  await Promise.all(sent);
  return times;
}

/** One run with a slow CPU and a wheel. `line` is how far in a card's top must be, in px. */
export async function sampleWheel(tab: Tab, line: number): Promise<WheelSample> {
  const distance = wheel.notches * wheel.step;
  await tab.start();
  const watching = await tab.page.evaluateHandle(watchRows, { line, distance });
  await tab.cdp.send('Emulation.setCPUThrottlingRate', { rate: wheel.slowdown });

  let times: number[] = [];
  const task = await longestTask(tab, async () => {
    times = await turnWheel(tab);
    await sleep(wheel.tail);
  });
  const scrolled = await tab.page.evaluate(() => scrollY);
  if (scrolled !== distance) throw new Error(`The wheel scrolled ${scrolled} of ${distance} px.`);

  const rows = await watching.jsonValue();
  const delays = rows.flatMap(({ crossing, shownAt }) =>
    shownAt ? shownAt - (times[Math.ceil(crossing / wheel.step) - 1] ?? NaN) : [],
  );
  return {
    longestTask: task,
    delay: middle(delays),
    worstDelay: Math.max(...delays),
    faded: rows.filter(({ fading }) => fading).length,
    rows: rows.length,
  };
}
