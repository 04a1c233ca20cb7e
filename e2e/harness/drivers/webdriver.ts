import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../find-browser.mjs';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay() {
  const program = findProgram('XVFB_PATH', ['Xvfb']);
  if (!program) throw new Error('No Xvfb found. Install xvfb, or set XVFB_PATH.');
  const child = spawn(program, ['-displayfd', '1', '-screen', '0', '1600x1400x24', '-terminate'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(child.stdout, 'data');
  return { child, name: `:${String(number).trim()}` };
}

/** Starts WebKitWebDriver and one session on it. */
export async function startSession() {
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  if (!program) {
    throw new Error('No WebKitWebDriver. Install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH.');
  }
  const display = await startDisplay();
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: display.name, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
  });
  const stop = () => {
    driver.kill();
    display.child.kill();
  };
  process.once('exit', stop);

  async function request<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body ? JSON.stringify(body) : null,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  for (let tries = 0; tries < 200; tries++) {
    if (await request('GET', '/status').catch(() => false)) break;
    await sleep(50);
  }
  const { sessionId } = await request<{ sessionId: string }>('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  });
  const session = `/session/${sessionId}`;

  return {
    get: <Value>(path: string) => request<Value>('GET', session + path),
    post: <Value>(path: string, body = {}) => request<Value>('POST', session + path, body),
    close: () => request('DELETE', session).finally(stop),
  };
}
