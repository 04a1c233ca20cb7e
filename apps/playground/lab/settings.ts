import type { AnchorPlacement, PresetName, RevealOptions } from '@sightline/core';
import { spring } from '@sightline/core/spring';
import { effectNames } from './effects.ts';

/** What the lab has a control for: options of `reveal()`, and the parts of a pose and a spring. */
export interface Settings {
  effect: PresetName | 'pose';
  x: number;
  y: number;
  scale: number;
  rotate: number;
  blur: number;
  easing: string;
  bounce: number;
  duration: number;
  delay: number;
  distance: number;
  stagger: number;
  initial: 'auto' | 'show' | 'animate';
  anchor: 'none' | '#marker';
  anchorPlacement: AnchorPlacement;
  rootMargin: string;
  offset: number;
  threshold: number;
  once: boolean;
  exit: boolean;
  disabled: boolean;
  reset: 'any' | 'before';
}

export type Name = keyof Settings;
export type Value = Settings[Name];

type Field =
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'range'; min?: number; max: number; step: number; unit: string }
  | { kind: 'flag' };

const edges = ['top', 'center', 'bottom'];
const easings = ['', '-sine', '-quad', '-cubic', '-quart', '-back'].flatMap((curve) =>
  ['in', 'out', 'in-out'].map((way) => `ease-${way}${curve}`),
);

/** What each setting may be. The controls are built from this, and the URL is checked against it. */
export const fields: Record<Name, Field> = {
  effect: { kind: 'choice', choices: ['pose', ...effectNames] },
  x: { kind: 'range', min: -200, max: 200, step: 10, unit: 'px' },
  y: { kind: 'range', min: -200, max: 200, step: 10, unit: 'px' },
  scale: { kind: 'range', max: 2, step: 0.05, unit: '' },
  rotate: { kind: 'range', min: -90, max: 90, step: 1, unit: '°' },
  blur: { kind: 'range', max: 20, step: 1, unit: 'px' },
  easing: { kind: 'choice', choices: ['spring', 'linear', 'ease', ...easings] },
  bounce: { kind: 'range', max: 0.9, step: 0.05, unit: '' },
  duration: { kind: 'range', max: 3000, step: 50, unit: 'ms' },
  delay: { kind: 'range', max: 1000, step: 50, unit: 'ms' },
  distance: { kind: 'range', max: 200, step: 4, unit: 'px' },
  stagger: { kind: 'range', max: 400, step: 10, unit: 'ms' },
  initial: { kind: 'choice', choices: ['auto', 'show', 'animate'] },
  anchor: { kind: 'choice', choices: ['none', '#marker'] },
  anchorPlacement: {
    kind: 'choice',
    choices: edges.flatMap((edge) => edges.map((line) => `${edge}-${line}`)),
  },
  rootMargin: {
    kind: 'choice',
    choices: ['0px', '0px 0px -25%', '0px 0px -50%', '-15% 0px', '0px 0px 150px'],
  },
  offset: { kind: 'range', max: 200, step: 10, unit: 'px' },
  threshold: { kind: 'range', max: 1, step: 0.05, unit: '' },
  once: { kind: 'flag' },
  exit: { kind: 'flag' },
  disabled: { kind: 'flag' },
  reset: { kind: 'choice', choices: ['any', 'before'] },
};

export const libraryDefaults: Settings = {
  effect: 'fade-up',
  x: 0,
  y: 0,
  scale: 1,
  rotate: 0,
  blur: 0,
  easing: 'ease-out',
  bounce: 0.3,
  duration: 600,
  delay: 0,
  distance: 24,
  stagger: 0,
  initial: 'auto',
  anchor: 'none',
  anchorPlacement: 'top-bottom',
  rootMargin: '0px',
  offset: 0,
  threshold: 0,
  once: true,
  exit: false,
  disabled: false,
  reset: 'any',
};

/** Where the lab starts: with a line that can be seen, and cards that play more than once. */
export const startingSettings: Settings = {
  ...libraryDefaults,
  y: 40,
  rotate: -6,
  bounce: 0.5,
  stagger: 100,
  offset: 80,
  once: false,
};

export const names = Object.keys(fields) as Name[];

/** The value that a text stands for, if the setting's control could have produced it. */
export function parseSetting(name: Name, text: string): Value | undefined {
  const field = fields[name];
  if (field.kind === 'choice') return field.choices.find((choice) => choice === text);
  if (field.kind === 'flag') return text === 'true' ? true : text === 'false' ? false : undefined;
  if (!/^-?\d*\.?\d+$/.test(text)) return undefined;
  const within = Math.max(field.min ?? 0, Math.min(Number(text), field.max));
  const steps = Math.round(within / field.step);
  return Number((steps * field.step).toFixed(2));
}

/** The settings that are no options themselves, but parts of the pose or the spring. */
export const parts: Name[] = ['x', 'y', 'scale', 'rotate', 'blur', 'bounce'];

/** Whether a setting does anything, given the others. */
export function applies(name: Name, settings: Settings): boolean {
  if (name === 'bounce') return settings.easing === 'spring';
  if (parts.includes(name)) return settings.effect === 'pose';
  if (name === 'exit' || name === 'reset') return !settings.once;
  if (name === 'distance') return /^(fade-|zoom-\w+-|slide-scale)/.test(settings.effect);
  return true;
}

/** The preset, or the pose with only the parts that do something. */
export function effectFor({ effect, x, y, scale, rotate, blur }: Settings) {
  if (effect !== 'pose') return effect;
  return {
    opacity: 0,
    ...(x !== 0 && { x }),
    ...(y !== 0 && { y }),
    ...(scale !== 1 && { scale }),
    ...(rotate !== 0 && { rotate }),
    ...(blur !== 0 && { filter: `blur(${blur}px)` }),
  };
}

export function optionsFor(settings: Settings): RevealOptions {
  const { x, y, scale, rotate, blur, bounce, ...options } = settings;
  return {
    ...options,
    effect: effectFor(settings),
    anchor: options.anchor === 'none' ? undefined : options.anchor,
    ...(options.easing === 'spring' && spring({ bounce, duration: options.duration })),
  };
}

export const differences = (settings: Settings, base: Settings): [Name, Value][] =>
  names.filter((name) => settings[name] !== base[name]).map((name) => [name, settings[name]]);
