function setting<Value extends string>(name: string, allowed: [Value, ...Value[]]): Value {
  const given = process.env[name] || allowed[0];
  const value = allowed.find((candidate) => candidate === given);
  if (!value) throw new Error(`${name} is "${given}"; expected ${allowed.join(', ')}.`);
  return value;
}

/** The engine under test. */
export const engine = setting('SIGHTLINE_BROWSER', ['chromium', 'firefox', 'webkit']);

/** The entry that `@sightline/*` imports resolve to. */
export const entry = setting('SIGHTLINE_ENTRY', ['default', 'lite']);

/** Every test starts at this size. */
export const viewport = { width: 800, height: 600 };
