import type { Check } from '../results.ts';
import { scrolling, type Workload } from '../workloads.ts';
import type { Tab } from './tab.ts';
import { trace } from './trace.ts';

/** Runs in the page: looks at the arriving items in every frame. Returns a function that counts. */
function watch({
  job,
  distance,
}: {
  job: Workload['job'];
  distance: number;
}): () => Omit<Check, 'promisesPerFrame'> {
  type Item = HTMLElement & { progress?: number };

  // Layout positions, which no transform moves.
  const top = (item: HTMLElement): number =>
    item.offsetTop + (item.offsetParent ? top(item.offsetParent as HTMLElement) : 0);
  const onScreen = (item: Item): boolean =>
    top(item) <= scrollY + innerHeight && top(item) + item.offsetHeight >= scrollY;
  const opacity = (item: Item): number => Number(getComputedStyle(item).opacity);
  const shift = (item: Item): number =>
    Math.abs(item.getBoundingClientRect().top + scrollY - top(item));
  const progress = (item: Item): number =>
    Math.min(1, 1 - item.getBoundingClientRect().bottom / (innerHeight + item.offsetHeight));
  const between = (value = 0): boolean => value > 0 && value < 1;

  const { during, after } = {
    reveal: {
      during: (item: Item) => between(opacity(item)) && shift(item) > 0,
      after: (item: Item) => opacity(item) === 1 && shift(item) < 1,
    },
    progress: {
      during: (item: Item) => between(item.progress),
      after: (item: Item) => Math.abs((item.progress ?? NaN) - progress(item)) < 0.01,
    },
    visibility: {
      during: (item: Item) => item.dataset.inView === 'true',
      after: (item: Item) => item.dataset.inView === String(onScreen(item)),
    },
  }[job];

  // The libraries' default trigger lines differ: AOS's, the furthest in, is at 120 px.
  const end = Math.min(distance + innerHeight, document.documentElement.scrollHeight) - 120;
  const items = [...document.querySelectorAll<Item>('.item')].filter(
    (item) => top(item) > innerHeight && top(item) + item.offsetHeight < end,
  );
  const unseen = new Set(items);
  const look = (): void => {
    for (const item of unseen) if (during(item)) unseen.delete(item);
    if (unseen.size) requestAnimationFrame(look);
  };
  look();

  return () => ({
    handled: items.filter((item) => !unseen.has(item) && after(item)).length,
    expected: items.length,
  });
}

/** The same start and scroll as a measured run, watched and traced instead of timed. */
export async function check(tab: Tab, job: Workload['job']): Promise<Check> {
  await tab.start();
  const distance = scrolling.frames * scrolling.step;
  const count = await tab.page.evaluateHandle(watch, { job, distance });
  const costs = await trace(tab, () => tab.scroll('callback'));
  return {
    ...(await count.evaluate((read) => read())),
    promisesPerFrame: (costs.get('RunMicrotasks')?.ms ?? 0) / scrolling.frames,
  };
}
