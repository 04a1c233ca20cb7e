import { boxKeyframes, presets } from '../../reveal/effects/presets';
import type { EffectPlugin, PresetName } from '../../reveal/effects/types';
import { containers } from '../../sensor/scrollers';
import { checkOptions, readOption } from '../../shared/option';
import { clean, parseTime } from '../../shared/parse';
import { contentOf } from './content';
import { draw } from './draw';
import { hideInk } from './ink';
import { APPEAR, hasGradientText } from './layer';
import { type Part, split, type Unit } from './split';
import { addStage, watchForChange } from './stage';

export interface TextOptions {
  /** What moves as one. Past 200 parts, the next coarser unit does. @default 'word' */
  by?: 'word' | 'line' | 'letter' | undefined;
  /** What each part plays: a preset, or `'mask'` to rise from behind its own line. @default 'fade-up' */
  effect?: PresetName | 'mask' | undefined;
  /** The wait between parts, in ms or as a time such as `'0.1s'`. @default 60 */
  stagger?: number | string | undefined;
}

/** From fine to coarse. */
const UNITS: Unit[] = ['letter', 'word', 'line'];
/** The longest that a part waits, in ms, unless a single step is longer. */
const MAX_WAIT = 1000;

/** What `compareDocumentPosition` says of a node that comes before. */
const PRECEDING = 2;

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
    stagger: readOption(element, 'stagger', options.stagger, parseTime, 'a time') ?? 60,
  };
}

/** A stylesheet made here cannot hide text in another document, or behind an ancestor's gradient. */
const canSplit = (element: Element): boolean =>
  Intl.Segmenter &&
  document.adoptedStyleSheets &&
  element.ownerDocument === document &&
  !containers(element).some(hasGradientText) &&
  // WebKit gives a drop cap no box to copy.
  getComputedStyle(element, ':first-letter').fontSize === getComputedStyle(element).fontSize;

/** An effect that plays an element's words, lines or letters one after another. */
export const text = (options: TextOptions = {}): EffectPlugin => ({
  play(element, timing, signal) {
    const { by, effect, stagger } = readOptions(element, options);
    const playWhole = (): Animation[] => [
      element.animate(APPEAR, { ...timing, fill: 'backwards' }),
    ];
    if (!canSplit(element)) return playWhole();

    const content = contentOf(element);
    const texts = content.filter((node): node is Text => node.nodeType === 3);
    const holders = content.filter((node): node is Element => node.nodeType === 1);
    const boxes = [element, ...element.children];
    let parts: Part[] | undefined;
    for (const unit of UNITS.slice(UNITS.indexOf(by))) parts ??= split(texts, unit);
    if (!parts?.length) return playWhole();
    const stage = addStage(element, boxes, signal);
    const drawing = stage && draw(parts, stage);
    if (!drawing) return playWhole();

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

    const frames = effect === 'mask' ? RISE : boxKeyframes(effect, '.5em', stage);
    const animations = [
      // Backgrounds, icons and images have no copy.
      ...boxes.map((box) => animate(box, APPEAR, turnOf(box))),
      ...drawing.parts.map((place, turn) => {
        if (effect === 'mask') place.style.clipPath = 'inset(-15% -1em)';
        return animate(place.firstChild as Element, frames, turn);
      }),
    ];
    hideInk(holders, signal);

    // An inline element reports no size, and a copy changes its own when its font does.
    const block = [element, ...containers(element)].find((node) => node.clientWidth) ?? element;
    watchForChange(content, [block, ...drawing.pieces], signal, () => {
      for (const animation of animations) animation.cancel();
    });
    return animations;
  },
});
