import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser, Page } from 'playwright-core';
import type { Bundle } from './bundle.ts';

/** How a trial's page differs from the usual one: an item in `#slot`, far below the fold. */
export interface Scene {
  /** Wraps the page's content. */
  around?: (content: string) => string;
  css?: string;
  item?: 'fade' | 'slide' | 'absent';
  /** A held script is left for the trial to add, and the page collects `opacities` from the start. */
  script?: 'missing' | 'held';
  reducedMotion?: 'reduce';
}

/** The item on one frame. `x` and `y` are its distance from its place. */
export interface Frame {
  opacity: number;
  x: number;
  y: number;
  transform: string;
  /** How much wider than the window the page is. */
  overflow: number;
}

const CSS = `
body { margin: 0; font: 16px/1.4 sans-serif; }
.gap { height: 2000px; }
.item { height: 200px; background: #dde6f5; }
`;

const RECORDER = `<script>
  const opacities = [];
  requestAnimationFrame(function record() {
    opacities.push(Number(getComputedStyle(document.querySelector('.item')).opacity));
    requestAnimationFrame(record);
  });
</script>`;

/** Serves the scene over HTTP, and gives it to `job` once it has come to rest. */
export async function onStage<Result>(
  browser: Browser,
  { js, css }: Bundle,
  item: string,
  scene: Scene,
  job: (page: Page) => Promise<Result>,
): Promise<Result> {
  const slot = `<div id="slot">${scene.item === 'absent' ? '' : item}</div>`;
  const content = `<div class="gap" id="above"></div>${slot}<div class="gap"></div>`;
  const script = scene.script === 'held' ? RECORDER : '<script src="/setup.js"></script>';
  const html = `<!doctype html><html lang="en"><title>Comparison</title>
    <style>${css}</style><style>${CSS}${scene.css ?? ''}</style>
    <body>${scene.around?.(content) ?? content}${script}`;

  const server = createServer(({ url }, response) => {
    const send = (type: string, body: string) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (url === '/') send('text/html', html);
    else if (url === '/setup.js' && scene.script !== 'missing') send('text/javascript', js);
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const page = await browser.newPage({
    viewport: { width: 800, height: 600 },
    reducedMotion: scene.reducedMotion ?? 'no-preference',
  });
  try {
    // A set-up that throws has not had a fair trial.
    const thrown = new Promise<never>((_, reject) => page.on('pageerror', reject));
    const visit = async (): Promise<Result> => {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      await watch(page);
      return job(page);
    };
    return await Promise.race([visit(), thrown]);
  } finally {
    await page.close();
    server.close();
  }
}

/** Records every frame until the item is still. With `'scroll'`, it is centred after the first. */
export const watch = (page: Page, action?: 'scroll'): Promise<Frame[]> =>
  page.evaluate(async (action) => {
    // Longer than any library's debounce, and in frames too, for a busy machine.
    const still = { ms: 400, frames: 10 };
    const slot = document.querySelector('#slot') as Element;
    const item = slot.querySelector('.item') ?? slot;
    const read = (): Frame => {
      const { opacity, transform } = getComputedStyle(item);
      const [box, place] = [item.getBoundingClientRect(), slot.getBoundingClientRect()];
      const { scrollWidth, clientWidth } = document.documentElement;
      const [x, y] = [box.left - place.left, box.top - place.top];
      return { opacity: Number(opacity), x, y, transform, overflow: scrollWidth - clientWidth };
    };

    const frames = [read()];
    if (action) slot.scrollIntoView({ block: 'center' });
    const start = performance.now();
    let changed = { at: start, count: 1 };
    while (
      performance.now() - changed.at < still.ms ||
      frames.length - changed.count < still.frames
    ) {
      if (performance.now() - start > 15_000) throw new Error('The item never came to rest.');
      await new Promise(requestAnimationFrame);
      const before = JSON.stringify(frames.at(-1));
      frames.push(read());
      if (JSON.stringify(frames.at(-1)) !== before) {
        changed = { at: performance.now(), count: frames.length };
      }
    }
    return frames;
  }, action);
