// Each checker takes a folder with a tsconfig.json, and returns `{ file, line, code, message }`s.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

function run(tool, args, cwd) {
  const home = join(import.meta.dirname, '../node_modules', tool);
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  return new Promise((resolve) => {
    const script = join(home, bin[tool] ?? bin);
    execFile(process.execPath, [script, ...args], { cwd }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });
}

/** For scripts and Vue components. */
export async function vueTsc(folder) {
  const output = await run('vue-tsc', ['--pretty', 'false'], folder);
  // A message goes on over indented lines.
  const reports = output.split(/\n(?! )/).filter((report) => report.trim());
  return reports.map((report) => {
    const [, file, line, code, message] =
      /^(.+?)\((\d+),\d+\): error TS(\d+): (.*)/s.exec(report) ?? [];
    if (!file) throw new Error(`vue-tsc failed:\n${output}`);
    return { file, line: Number(line), code: Number(code), message };
  });
}

/** For Svelte components. Its warnings count too. */
export async function svelteCheck(folder) {
  const args = ['--tsconfig', 'tsconfig.json', '--output', 'machine-verbose'];
  const output = await run('svelte-check', args, folder);
  if (!/^\d+ COMPLETED/m.test(output)) throw new Error(`svelte-check failed:\n${output}`);
  return [...output.matchAll(/^\d+ (\{.*)$/gm)].map(([, json]) => {
    const { filename, start, code, message } = JSON.parse(json);
    return { file: filename, line: start.line + 1, code, message };
  });
}
