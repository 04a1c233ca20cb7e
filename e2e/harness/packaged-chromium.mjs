// The Chromium in @sparticuz/chromium, made to run on a Linux machine that has no browser.
import { execFileSync, spawnSync } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';

const require = createRequire(import.meta.url);
const archives = join(require.resolve('@sparticuz/chromium'), '../../bin');
const cache = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));

// The package has NSS, but sets it up only on AWS Lambda.
const LAUNCHER = `#!/bin/sh
here=\${0%/*}
export LD_LIBRARY_PATH="$here/lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export FONTCONFIG_FILE="\${FONTCONFIG_FILE:-$here/fonts.conf}"
exec "$here/chromium" "$@"
`;

// Without the machine's own fonts, so that every machine draws the same.
const FONTS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <alias><family>serif</family><prefer><family>DejaVu Serif</family></prefer></alias>
  <alias><family>sans-serif</family><prefer><family>DejaVu Sans</family></prefer></alias>
  <alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** The folder appears whole or not at all, as several workers may be here at once. */
async function unpack(folder) {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  await pipeline(
    createReadStream(join(archives, 'chromium.br')),
    createBrotliDecompress({ chunkSize: 2 ** 21 }),
    createWriteStream(join(draft, 'chromium'), { mode: 0o755 }),
  );
  for (const name of ['al2023', 'swiftshader']) {
    const input = brotliDecompressSync(await readFile(join(archives, `${name}.tar.br`)));
    execFileSync('tar', ['-x', '--no-same-owner', '-C', draft], { input });
  }
  // The package's one font is Latin only, and the text tests need more scripts.
  const dejaVu = join(require.resolve('dejavu-fonts-ttf/package.json'), '../ttf');
  await cp(dejaVu, join(draft, 'fonts'), { recursive: true });
  await writeFile(join(draft, 'fonts.conf'), FONTS);
  await writeFile(join(draft, 'launch'), LAUNCHER, { mode: 0o755 });
  await rename(draft, folder).catch(async (error) => {
    await rm(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  });
}

function checkLibraries(folder) {
  const paths = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  const { stdout } = spawnSync('ldd', [join(folder, 'chromium')], {
    encoding: 'utf8',
    env: { ...process.env, LD_LIBRARY_PATH: paths.join(':') },
  });
  const missing = new Set(stdout?.match(/\S+(?= => not found)/g));
  if (!missing.size) return;
  throw new Error(
    `The packaged Chromium needs ${[...missing].join(', ')}. Install that, or a whole browser ` +
      '(on Debian, `apt-get install chromium`).',
  );
}

/** Unpacks it once, and returns the path of the script that starts it. */
export async function packagedChromium() {
  // The size tells one version from the next.
  const { size } = await stat(join(archives, 'chromium.br'));
  const folder = join(cache, `chromium-${size}`);
  if (!existsSync(folder)) await unpack(folder);
  checkLibraries(folder);
  return join(folder, 'launch');
}
