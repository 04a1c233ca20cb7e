import { differences, names, parseSetting, type Settings, startingSettings } from './settings.ts';

/** Anyone can write a link, so only known names with valid values get through. */
export function readQuery(query: string): Settings {
  const parameters = new URLSearchParams(query);
  const valid = names
    .map((name) => [name, parseSetting(name, parameters.get(name) ?? '')])
    .filter(([, value]) => value !== undefined);
  return { ...startingSettings, ...Object.fromEntries(valid) };
}

export function linkTo(settings: Settings): string {
  const url = new URL(location.href);
  const changed = differences(settings, startingSettings);
  url.search = new URLSearchParams(changed.map(([name, value]) => [name, `${value}`])).toString();
  url.hash = '';
  return url.href;
}
