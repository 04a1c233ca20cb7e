import { isDeepStrictEqual } from 'node:util';
import { findGroup, type Group, type Results, type Setting } from './results.ts';
import { workloads } from './workloads.ts';

const settingOf = ({ groups, wheel, ...setting }: Results): Setting => setting;

/** New results, with the saved ones of each page that was not run. Those keep their own setting. */
export function merge(saved: Results, fresh: Results): Results {
  function keep<Run>(group: Group<Run> | undefined): Group<Run> | undefined {
    if (!group) return undefined;
    const { earlier = settingOf(saved), ...rest } = group;
    return isDeepStrictEqual(earlier, settingOf(fresh)) ? rest : { ...rest, earlier };
  }
  const groups = workloads.flatMap(({ id, sizes }) =>
    sizes.flatMap((size) => findGroup(fresh, id, size) ?? keep(findGroup(saved, id, size)) ?? []),
  );
  const wheel = fresh.wheel ?? keep(saved.wheel);
  return { ...settingOf(fresh), groups, ...(wheel && { wheel }) };
}
