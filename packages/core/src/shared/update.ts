/** What `update()` takes: options to merge in, or a function that returns their replacement. */
export type Change<Options> = Options | ((current: Options) => Options);

export const applyChange = <Options extends object>(
  current: Options,
  change: Change<Options>,
): Options => (typeof change === 'function' ? change(current) : { ...current, ...change });

/** Whether two lists hold the same values. */
export const same = (a: readonly unknown[], b: readonly unknown[] | undefined): boolean =>
  a.length === b?.length && a.every((value, index) => value === b[index]);
