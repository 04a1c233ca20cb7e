import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { scrolling, viewport } from '../workloads.ts';
import type { Payload } from './payload.ts';

export interface Counters {
  cpu: number;
  script: number;
  layouts: number;
}

export interface Tab {
  page: Page;
  cdp: CDPSession;
  counters(): Promise<Counters>;
  /** Builds the page and starts the library, then waits for all that follows from it. */
  start(): Promise<void>;
  /**
   * Scrolls, then waits for the last animations. To stay out of the script time, the scrolling
   * is done from a promise, which ScriptDuration omits, or when promises are traced, from a callback.
   */
  scroll(from?: 'promise' | 'callback'): Promise<void>;
}

export class TimeLimitError extends Error {}

const POLL_MS = 100;
/** The 400 ms animation, and the 100 ms by which some libraries throttle its start. */
const TAIL_POLLS = 6;
/** Some libraries never go idle. */
const MOST_POLLS = 15;

/** Waits out deferred work and the animations' tail, by one rule for every library. */
async function settle(counters: Tab['counters']): Promise<void> {
  let before = await counters();
  for (let polls = 1; polls <= MOST_POLLS; polls++) {
    await sleep(POLL_MS);
    const now = await counters();
    const busy = (now.cpu - before.cpu) / POLL_MS;
    before = now;
    // A blocked thread may not have started its animations yet, so the tail begins again.
    if (busy > 1.5) polls = 0;
    else if (polls >= TAIL_POLLS && busy < 0.05) return;
  }
}

async function open(page: Page, payload: Payload): Promise<Tab> {
  const cdp = await page.context().newCDPSession(page);
  await page.setContent('<!doctype html><html lang="en"><title>Benchmark</title><body>');
  // Sent ahead, so that the transfer is not measured.
  const sent = await page.evaluateHandle((parts) => parts, payload);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function counters(): Promise<Counters> {
    const { metrics } = await cdp.send('Performance.getMetrics');
    const read = (name: string): number => metrics.find((m) => m.name === name)?.value ?? NaN;
    return {
      cpu: read('TaskDuration') * 1000,
      script: read('ScriptDuration') * 1000,
      layouts: read('LayoutCount'),
    };
  }

  return {
    page,
    cdp,
    counters,
    async start() {
      await sent.evaluate(async (parts) => {
        // A task of the page's own, since the protocol's commands are accounted apart.
        await new Promise((resolve) => setTimeout(resolve));
        const create = (tag: string, textContent: string): HTMLElement =>
          Object.assign(document.createElement(tag), { textContent });
        document.head.append(create('style', parts.css));
        document.body.innerHTML = parts.html;
        document.body.append(create('script', parts.js));
        Object.assign(parts, { css: '', html: '', js: '' });
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
      await settle(counters);
    },
    async scroll(from = 'promise') {
      await page.evaluate(
        ({ frames, step, from }) =>
          new Promise<void>((resolve) => {
            let frame = 0;
            requestAnimationFrame(function next() {
              const top = ++frame * step;
              if (from === 'callback') scrollTo(0, top);
              else Promise.resolve().then(() => scrollTo(0, top));
              if (frame < frames) requestAnimationFrame(next);
              else resolve();
            });
          }),
        { ...scrolling, from },
      );
      await settle(counters);
    },
  };
}

/** Runs a job in a renderer process of its own, which is closed after `limit` seconds at most. */
export async function withTab<Result>(
  browser: Browser,
  payload: Payload,
  limit: number,
  job: (tab: Tab) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport });
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TimeLimitError(`Over ${limit} s`)), limit * 1000);
    page.on('pageerror', reject);
  });
  try {
    return await Promise.race([open(page, payload).then(job), failure]);
  } finally {
    clearTimeout(timer);
    await page.close();
  }
}
