import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { bundleOptions } from './imports.ts';

async function pullsInXState(code: string, folder?: string): Promise<boolean> {
  const { metafile } = await build({
    ...bundleOptions(code, folder),
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .some(([path, { bytesInOutput }]) => path.includes('node_modules/xstate/') && bytesInOutput);
}

/** Bundles each import that must be free of XState, and says whether it is. */
export async function checkXState(): Promise<{ code: string; free: boolean }[]> {
  if (!(await pullsInXState("export { scan } from '@sightline/core'"))) {
    throw new Error('No XState found in the default entry, so this check cannot detect it.');
  }

  const cases: { code: string; folder?: string }[] = [
    { code: "export { inView } from '@sightline/core'" },
    { code: "export { track } from '@sightline/core'" },
    { code: "export * from '@sightline/core/aos'" },
    { code: "export * from '@sightline/core/wow'" },
    { code: "export * from '@sightline/core/spy'" },
    { code: "export * from '@sightline/core/text'" },
    { code: "export { useInView } from '@sightline/react'" },
  ];
  for (const manifest of globSync(join(import.meta.dirname, '../../packages/*/package.json'))) {
    const { name } = JSON.parse(readFileSync(manifest, 'utf8'));
    for (const entry of ['lite', 'mini']) {
      cases.push({ code: `export * from '${name}/${entry}'`, folder: dirname(manifest) });
    }
  }
  return Promise.all(
    cases.map(async ({ code, folder }) => ({ code, free: !(await pullsInXState(code, folder)) })),
  );
}
