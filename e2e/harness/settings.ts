function setting<Value extends string>(name: string, allowed: [Value, ...Value[]]): Value {
  const given = process.env[name] || allowed[0];
  const value = allowed.find((candidate) => candidate === given);
  if (!value) throw new Error(`${name} is "${given}"; expected ${allowed.join(', ')}.`);
  return value;
}

/** The engine under test. */
export const engine = setting('SIGHTLINE_BROWSER', ['chromium', 'firefox', 'webkit']);

/** The entry that `@sightline/*` imports resolve to. */
export const entry = setting('SIGHTLINE_ENTRY', ['default', 'lite', 'mini']);

/** The packages' build under test. `production` has no warnings. */
export const build = setting('SIGHTLINE_BUILD', ['development', 'production']);

function count(name: string): number {
  const given = process.env[name] || '1';
  if (!/^[1-9]\d*$/.test(given)) throw new Error(`${name} is "${given}"; expected 1 or more.`);
  return Number(given);
}

/** How many test files run at once, each in a browser of its own. */
export const workers = count('SIGHTLINE_WORKERS');

/** Every test starts at this size. */
export const viewport = { width: 800, height: 600 };
