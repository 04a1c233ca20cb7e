import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';

export const repository = join(import.meta.dirname, '../..');

/** A user's shell: nothing of this workspace or of the test runner, but its Node and its pnpm. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_(ENV|PATH)|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
    ),
  ),
  PATH: [
    dirname(process.execPath),
    join(repository, 'node_modules/pnpm'),
    ...`${process.env.PATH}`.split(delimiter).filter((folder) => !folder.startsWith(repository)),
  ].join(delimiter),
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** Runs a command and returns all that it printed. A failure throws, with that output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, out, err) =>
      error ? reject(new Error(`${error.message}\n${out}`)) : resolve(out + err),
    );
  });
}

/** A user's project, in a folder outside the checkout. */
export function project(name: string, app = name) {
  // A kept folder lets one step be run again without the ones before it.
  const kept = process.env.SIGHTLINE_INSTALL_DIR;
  const folder = kept ? join(kept, name) : mkdtempSync(join(tmpdir(), `sightline-${name}-`));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  if (!kept) afterAll(remove);

  return {
    folder,
    run: (command: string, ...args: string[]) => run(folder, command, ...args),

    /** Starts afresh from the app's sources. */
    create() {
      remove();
      cpSync(join(import.meta.dirname, 'apps', app), folder, { recursive: true });
    },

    /** Packs some of the packages as they are built, and installs those tarballs with npm. */
    async installTarballs(...names: string[]) {
      const vendor = join(folder, 'vendor');
      mkdirSync(vendor);
      for (const name of names) {
        const flags = ['--config.ignore-scripts=true', '--pack-destination', vendor];
        await run(join(repository, 'packages', name), 'pnpm', 'pack', ...flags);
      }
      const tarballs = readdirSync(vendor).map((file) => `./vendor/${file}`);
      await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs);
    },

    /** Runs `node ...args` as the app's server until the test ends, and returns its origin. */
    async serve(...args: string[]) {
      const port = await freePort();
      const server = spawn(process.execPath, args, {
        cwd: folder,
        env: { ...env, HOST: '127.0.0.1', PORT: `${port}` },
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      let complaints = '';
      server.stderr.on('data', (text) => {
        complaints += text;
      });
      onTestFinished(() => {
        server.kill();
        expect(complaints, "the server's warnings and errors").toBe('');
      });
      const origin = `http://127.0.0.1:${port}`;
      await expect.poll(async () => (await fetch(origin)).status, { timeout: 30_000 }).toBe(200);
      return origin;
    },
  };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await once(probe.close(), 'close');
  return port;
}
