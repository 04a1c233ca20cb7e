import { engine } from './settings';

const noEmulation = 'its driver cannot emulate media features';
const noProtocol = 'it needs the Chrome DevTools Protocol';

/** What some drivers cannot stage, and why. */
const gaps = {
  reducedMotion: { firefox: noEmulation, webkit: noEmulation },
  printMedia: { firefox: noEmulation, webkit: noEmulation },
  pdf: { webkit: 'WebKitWebDriver has no print command' },
  cdp: { firefox: noProtocol, webkit: noProtocol },
} satisfies Record<string, Gap>;

/** A reason for each engine that cannot stage something. */
export type Gap = Partial<Record<typeof engine, string>>;
export type Capability = keyof typeof gaps;

/** Why the current engine cannot stage this, if it cannot. */
export function whyNot(need: Capability | Gap): string | undefined {
  const gap: Gap = typeof need === 'string' ? gaps[need] : need;
  return gap[engine];
}
