import type { EffectPlugin } from '../../reveal/effects/types';
import { readOption } from '../../shared/option';
import { clean, parseTime } from '../../shared/parse';
import { sampleColor } from './color';
import { addCover } from './cover';
import { curtainDefaults } from './defaults';
import { imageReady } from './image';

export interface CurtainOptions {
  /** How the panel sweeps: to the right, down, or round the top left corner. @default 'right' */
  form?: 'right' | 'down' | 'rotate' | undefined;
  /** The panel's CSS colour. An element's `data-curtain-color` wins. @default the image's dominant colour */
  color?: string | undefined;
  /** The colour when the image is missing, broken, late or from another origin. @default '#777' */
  fallbackColor?: string | undefined;
  /** The longest wait for the image, in ms or as a time such as `'2s'`. @default 2000 */
  timeout?: number | string | undefined;
}

type Form = [before: string, covering: string, after: string];

/** The panel's shapes. */
const forms = new Map<string, Form>([
  ['right', ['inset(0 100% 0 0)', 'inset(0)', 'inset(0 0 0 100%)']],
  ['down', ['inset(0 0 100% 0)', 'inset(0)', 'inset(100% 0 0 0)']],
  [
    'rotate',
    ['polygon(0 0,200% 0,200% 0)', 'polygon(0 0,200% 0,0 200%)', 'polygon(0 0,0 200%,0 200%)'],
  ],
]);

/** The panel rests between these shares of the duration. */
const COVERED = 0.5;
const LEAVING = 0.6;

const parseForm = (value: unknown): Form | undefined => forms.get(clean(value));

const parseColor = (value: unknown): string | undefined =>
  CSS.supports('color', `${value}`) ? `${value}` : undefined;

/** An effect for images: a panel in the image's own colour sweeps in, then away to uncover it. */
export const curtain = (options: CurtainOptions = {}): EffectPlugin => ({
  defaults: curtainDefaults,

  async play(element, { duration, delay, easing }, signal) {
    const readColor = (name: string, value: unknown): string | undefined =>
      readOption(element, name, value, parseColor, __DEV__ && 'a CSS colour');
    const [before, covering, after] =
      readOption(element, 'form', options.form, parseForm, __DEV__ && 'right or down or rotate') ??
      (forms.get('right') as Form);
    const timeout =
      readOption(element, 'timeout', options.timeout, parseTime, __DEV__ && 'a time') ?? 2000;
    const fallback = readColor('fallbackColor', options.fallbackColor) ?? '#777';
    const given =
      readColor('data-curtain-color', element.getAttribute('data-curtain-color')) ??
      readColor('color', options.color);
    const image = element.matches('img')
      ? (element as HTMLImageElement)
      : element.querySelector('img');

    if (image) await imageReady(image, timeout, signal);
    if (signal.aborted) return [];

    const color = given ?? (image && sampleColor(image)) ?? fallback;
    const cover = addCover(element, image, color, signal);
    if (!cover) {
      const wipe = [{ clipPath: before }, { clipPath: covering }];
      return [element.animate(wipe, { duration, delay, easing, fill: 'backwards' })];
    }
    const { panel, shadow, inside } = cover;
    const sweepIn: Keyframe[] = [
      { offset: 0, clipPath: before, easing },
      { offset: COVERED, clipPath: covering },
    ];
    const sweepOut: Keyframe[] = [
      { offset: 0, clipPath: covering },
      { offset: LEAVING, clipPath: covering, easing },
      { offset: 1, clipPath: after },
    ];
    const unseen: Keyframe[] = [
      { offset: 0, opacity: 0 },
      { offset: COVERED, opacity: 0 },
    ];
    const timing: KeyframeAnimationOptions = { duration, delay, fill: 'both' };
    // These give way to the element's own styles once it is covered.
    const untilCovered = (frames: Keyframe[]): Animation =>
      element.animate(
        frames.map((frame, index) => ({ ...frame, offset: index })),
        {
          delay,
          duration: duration * COVERED,
          endDelay: duration * (1 - COVERED),
          fill: 'backwards',
        },
      );

    return [
      // Clipping the element to its panel hides its background and bare text too.
      untilCovered(inside ? sweepIn : unseen),
      panel.animate(inside ? sweepOut : [...sweepIn, ...sweepOut.slice(1)], timing),
      shadow.animate(
        [
          ...unseen,
          { offset: COVERED, opacity: 1 },
          { offset: LEAVING, opacity: 1, easing: 'ease-in' },
          { opacity: 0 },
        ],
        timing,
      ),
    ];
  },
});
