import { viewport } from '../settings';
import type { Driver, Key } from './types';
import { startSession } from './webdriver';

const keys: Record<Key, string> = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowDown: '\uE015',
};

// Inside the driver's own script, microtasks run at each call out to a listener, and otherwise not
// until a frame has passed. A message starts an ordinary task, unseen by tests that count timers.
const NEXT_TASK = `new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => resolve(port1.close(), port2.close());
  port2.postMessage(0);
})`;

/** A page that keeps moving never gives the same picture twice. */
const MOST_RETAKES = 4;

export async function launch(): Promise<Driver> {
  const session = await startSession();
  // This driver scrolls by the difference from its last wheel action, so it gets running totals.
  const turned = { deltaX: 0, deltaY: 0 };
  const run = <Value>(expression: string) =>
    session.post<Value>('/execute/sync', { script: `return ${expression}`, args: [] });
  const act = (type: string, ...actions: object[]) =>
    session.post('/actions', { actions: [{ type, id: type, actions }] });
  const moveTo = (x: number, y: number) => ({ type: 'pointerMove', x, y, duration: 0 });

  // The driver sizes the window, toolbar included.
  const outer = await session.get<typeof viewport>('/window/rect');
  const inner = await run<typeof viewport>('{ width: innerWidth, height: innerHeight }');
  let size = '';

  async function resize(width: number, height: number) {
    if (size === `${width}x${height}`) return;
    size = `${width}x${height}`;
    await session.post('/window/rect', {
      width: width + outer.width - inner.width,
      height: height + outer.height - inner.height,
    });
  }

  /** The window can be frames behind the page, so this waits for two pictures that agree. */
  async function screenshot(): Promise<Uint8Array> {
    let picture = await session.get<string>('/screenshot');
    for (let retakes = 0; retakes < MOST_RETAKES; retakes++) {
      await run('t.frames(3)');
      const earlier = picture;
      picture = await session.get<string>('/screenshot');
      if (picture === earlier) break;
    }
    return Buffer.from(picture, 'base64');
  }

  return {
    close: session.close,
    async newTab(script) {
      await resize(viewport.width, viewport.height);
      await run('void window.t?.problems?.splice(0)');
      // A page that the harness did not write gets the helpers late.
      const prepare = () => run(`void (window.t || (() => { ${script}; t.collectProblems() })())`);

      return {
        goto: (url) => session.post('/url', { url }).then(prepare),
        back: () => session.post('/back').then(prepare),
        reload: () => session.post('/refresh').then(prepare),
        run: (expression) => run(`${NEXT_TASK}.then(() => ${expression})`),
        resize,
        press: (key) =>
          act('key', { type: 'keyDown', value: keys[key] }, { type: 'keyUp', value: keys[key] }),
        move: (x, y) => act('pointer', moveTo(x, y)),
        click: (x, y) =>
          act(
            'pointer',
            moveTo(x, y),
            { type: 'pointerDown', button: 0 },
            { type: 'pointerUp', button: 0 },
          ),
        wheel(x, y, deltaX, deltaY) {
          turned.deltaX += deltaX;
          turned.deltaY += deltaY;
          return act('wheel', { type: 'scroll', x, y, ...turned });
        },
        screenshot,
        takeProblems: () => run('window.t?.problems?.splice(0) ?? []'),
        close: () => act('pointer', moveTo(0, 0)),
      };
    },
  };
}
