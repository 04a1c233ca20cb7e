import { presetKeyframes, presets } from '../effects/presets';
import type { EffectPlugin, PresetName } from '../effects/types';
import { checkOptions, readOption } from '../shared/option';
import { clean, parseTime } from '../shared/parse';
import { lineage } from '../shared/tree';
import { contentOf } from './content';
import { draw } from './draw';
import { hideInk } from './ink';
import { hasGradientText } from './layer';
import { type Part, split, type Unit } from './split';
import { addStage, watchForChange } from './stage';

export interface TextOptions {
  /** What moves as one. Past 200 parts, the next coarser unit does. @default 'word' */
  by?: 'word' | 'line' | 'letter' | undefined;
  /** What each part plays: a preset, or `'mask'` to rise from behind its own line. @default 'fade-up' */
  effect?: PresetName | 'mask' | undefined;
  /** The wait between parts, in ms or as a time such as `'0.1s'`. @default 25 by letter, 50 by word, 100 by line */
  stagger?: number | string | undefined;
}

/** From fine to coarse. */
const UNITS: Unit[] = ['letter', 'word', 'line'];
const STAGGER = { letter: 25, word: 50, line: 100 };
/** The longest that a part waits, in ms, unless a single step is longer. */
const MAX_WAIT = 1000;

const FADE: Keyframe[] = [{ offset: 0, opacity: 0 }];
const RISE: Keyframe[] = [{ offset: 0, transform: 'translateY(130%)' }];

function readOptions(element: Element, given: TextOptions) {
  const options = checkOptions(element, given, ['by', 'effect', 'stagger']);
  const choose = <Value extends string>(name: keyof TextOptions, choices: Value[]) =>
    readOption(
      element,
      name,
      options[name],
      (value) => choices.find((choice) => choice === clean(value)),
      choices.join(' or '),
    );
  return {
    by: choose('by', UNITS) ?? 'word',
    effect: choose('effect', ['mask', ...(Object.keys(presets) as PresetName[])]) ?? 'fade-up',
    stagger: readOption(element, 'stagger', options.stagger, parseTime, 'a time'),
  };
}

/** A stylesheet made here cannot hide text in another document, or behind an ancestor's gradient. */
const canSplit = (element: Element): boolean =>
  !!Intl.Segmenter &&
  !!document.adoptedStyleSheets &&
  element.ownerDocument === document &&
  !lineage(element).slice(1).some(hasGradientText);

/** An effect that plays an element's words, lines or letters one after another. */
export const text = (options: TextOptions = {}): EffectPlugin => ({
  play(target, timing, signal) {
    const element = target as HTMLElement;
    const { by, effect, stagger } = readOptions(element, options);
    const playWhole = (): Animation[] => [element.animate(FADE, { ...timing, fill: 'both' })];
    if (!canSplit(element)) return playWhole();

    const content = contentOf(element);
    let unit = by;
    let parts: Part[] | undefined;
    for (unit of UNITS.slice(UNITS.indexOf(by))) {
      parts = split(content.texts, unit);
      if (parts) break;
    }
    const stage = parts?.length && addStage(element, signal);
    if (!parts || !stage) return playWhole();
    const drawing = draw(parts, stage);
    if (!drawing) {
      stage.remove();
      return playWhole();
    }

    const gaps = parts.length - 1;
    const step = stagger ?? STAGGER[unit];
    const spread = Math.min(step * gaps, Math.max(MAX_WAIT, step));
    const end = timing.delay + spread + timing.duration;
    // All end together, so that they also turn round together.
    const animate = (
      node: Element,
      frames: Keyframe[],
      turn: number,
      duration = timing.duration,
    ) => {
      const delay = timing.delay + (spread * turn) / (gaps || 1);
      const endDelay = end - delay - duration;
      return node.animate(frames, { ...timing, delay, duration, endDelay, fill: 'both' });
    };

    const frames = effect === 'mask' ? RISE : presetKeyframes(effect, '.5em', stage);
    const animations: Animation[] = [];
    // Backgrounds, icons and images fade in with the part that comes next.
    const firsts = parts.map((part) => content.nodes.indexOf(part[0]?.node as Node));
    content.nodes.forEach((node, index) => {
      const turn = Math.min(gaps, firsts.filter((first) => first < index).length);
      if (node.nodeType === 1)
        animations.push(animate(node as Element, FADE, turn, timing.duration / 2));
    });
    drawing.parts.forEach((place, turn) => {
      if (effect === 'mask') place.style.clipPath = 'inset(-15% -1em)';
      animations.push(animate(place.firstChild as Element, frames, turn));
    });
    hideInk(content.holders, signal);

    // An inline element reports no size, and a copy changes its own when its font does.
    const block = (lineage(element) as Element[]).find((node) => node.clientWidth) ?? element;
    watchForChange(
      [...content.holders, ...content.texts],
      [block, ...drawing.pieces],
      signal,
      () => {
        for (const animation of animations) animation.cancel();
      },
    );
    return animations;
  },
});
