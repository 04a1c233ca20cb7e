import type { Sample } from '../results.ts';
import { scrolling } from '../workloads.ts';
import type { Tab } from './tab.ts';

/** One measured run. Nothing but the scroll loop runs in the page beside the library. */
export async function sample(tab: Tab): Promise<Sample> {
  const empty = await tab.counters();
  await tab.start();
  const started = await tab.counters();
  await tab.scroll();
  const scrolled = await tab.counters();

  await tab.cdp.send('HeapProfiler.collectGarbage');
  const heap = await tab.cdp.send('Runtime.getHeapUsage');

  return {
    start: started.cpu - empty.cpu,
    scroll: scrolled.cpu - started.cpu,
    scriptPerFrame: (scrolled.script - started.script) / scrolling.frames,
    startLayouts: started.layouts - empty.layouts,
    scrollLayouts: scrolled.layouts - started.layouts,
    heap: heap.usedSize,
    blinkHeap: heap.embedderHeapUsedSize,
  };
}
