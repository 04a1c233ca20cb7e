import { poseFor } from '../../reveal/effects/pose';
import { boxKeyframes } from '../../reveal/effects/pose-keyframes';
import { presets } from '../../reveal/effects/presets';
import type { EffectPlugin, EffectTiming, PresetName } from '../../reveal/effects/types';
import { checkOptions, readOption } from '../../shared/option';
import { clean, parseTime } from '../../shared/parse';
import { untransformed } from './geometry';
import { APPEAR } from './layer';
import { addScene, type Scene } from './scene';
import { UNITS } from './split';

export interface TextOptions {
  /** What moves as one. Past 200 parts, the next coarser unit does. @default 'word' */
  by?: 'word' | 'line' | 'letter' | undefined;
  /** What each part plays: a preset, or `'mask'` to rise from behind its own line. @default 'fade-up' */
  effect?: PresetName | 'mask' | undefined;
  /** The wait between parts, in ms or as a time such as `'0.1s'`. @default 60 */
  stagger?: number | string | undefined;
}

/** The longest that a part waits, in ms, unless a single step is longer. */
const MAX_WAIT = 1000;

/** What `compareDocumentPosition` says of a node that comes before. */
const PRECEDING = 2;

const RISE: Keyframe[] = [{ offset: 0, transform: 'translateY(130%)' }];

/** Hides what is below the foot of a line, and opens at the last for shadows and long descenders. */
const MASK: Keyframe[] = [
  { clipPath: 'inset(-3em -3em -15%)' },
  { clipPath: 'inset(-3em -3em -15%)', offset: 0.95 },
  { clipPath: 'inset(-3em)' },
];

function readOptions(element: Element, given: TextOptions) {
  const options = checkOptions(element, given, __DEV__ && ['by', 'effect', 'stagger']);
  const choose = <Value extends string>(name: keyof TextOptions, choices: Value[]) =>
    readOption(
      element,
      name,
      options[name],
      (value) => choices.find((choice) => choice === clean(value)),
      __DEV__ && choices.join(' or '),
    );
  return {
    by: choose('by', UNITS) ?? 'word',
    effect: choose('effect', ['mask', ...(Object.keys(presets) as PresetName[])]) ?? 'fade-up',
    stagger: readOption(element, 'stagger', options.stagger, parseTime, __DEV__ && 'a time') ?? 60,
  };
}

function playParts(
  boxes: Element[],
  { parts, movers }: Scene,
  { effect, stagger }: ReturnType<typeof readOptions>,
  timing: EffectTiming,
): Animation[] {
  const gaps = parts.length - 1;
  const spread = Math.min(stagger * gaps, Math.max(MAX_WAIT, stagger));
  const animate = (node: Element, frames: Keyframe[], turn: number): Animation => {
    const wait = (spread * turn) / (gaps || 1);
    // All end together, so that they also turn round together.
    const waits = { delay: timing.delay + wait, endDelay: spread - wait };
    return node.animate(frames, { ...timing, ...waits, fill: 'backwards' });
  };
  /** The turn of the first part in or after an element. */
  const turnOf = (box: Element): number =>
    parts
      .slice(0, -1)
      .filter(([first]) => box.compareDocumentPosition(first?.node as Node) === PRECEDING).length;

  const first = movers[0] as Element;
  const frames = effect === 'mask' ? RISE : boxKeyframes(poseFor(effect, '.5em', first), first);
  return [
    // Backgrounds, icons and images have no copy.
    ...boxes.map((box) => animate(box, APPEAR, turnOf(box))),
    ...(effect === 'mask'
      ? movers.map((mover, turn) => animate(mover.parentNode as Element, MASK, turn))
      : []),
    ...movers.map((mover, turn) => animate(mover, frames, turn)),
  ];
}

/** An effect that plays an element's words, lines or letters one after another. */
export const text = (options: TextOptions = {}): EffectPlugin => ({
  play(element, timing, signal) {
    const settings = readOptions(element, options);
    const boxes = [element, ...element.children];
    const cancel = (): void => {
      for (const animation of animations) animation.cancel();
    };
    const scene = untransformed(element, () => addScene(element, settings.by, signal, cancel));
    const animations = scene
      ? playParts(boxes, scene, settings, timing)
      : [element.animate(APPEAR, { ...timing, fill: 'backwards' })];
    return animations;
  },
});
