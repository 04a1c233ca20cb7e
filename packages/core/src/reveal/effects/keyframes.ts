import { clean } from '../../shared/parse';
import { presets } from './presets';
import type { Effect, EffectPlugin, FromTo, PresetName } from './types';

/** An effect once checked. Keyframes all have an offset. */
export type ResolvedEffect = PresetName | Keyframe[] | EffectPlugin | false;

const TRANSFORMS = /^(transform|translate|rotate|scale)$/;

export const isPlugin = (effect: unknown): effect is EffectPlugin =>
  !!(effect as Partial<EffectPlugin>).play;

const stylesOf = (frame: Keyframe): string[] =>
  Object.keys(frame).filter((key) => !/^(offset|easing|composite)$/.test(key));

export function parseEffect(
  value: unknown,
  named: Record<string, Effect> = {},
): ResolvedEffect | undefined {
  let effect = value;
  if (typeof effect === 'string') {
    const name = clean(effect).replace(/[\s_]+/g, '-');
    const key = Object.keys(named).find((own) => clean(own) === name);
    if (key) return parseEffect(named[key]);
    if (Object.hasOwn(presets, name)) return name as PresetName;
    effect = /^(false|none)$/.test(name) ? false : JSON.parse(effect);
  }
  if (effect === false || isPlugin(effect)) return effect;
  if (typeof effect !== 'object') return undefined;
  const { from, to } = effect as Partial<FromTo>;
  const given = from ? [{ ...from, offset: 0 }, ...(to ? [to] : [])] : (effect as Keyframe[]);
  if (typeof KeyframeEffect !== 'function') return 'fade';
  // The browser spaces the keyframes out, and drops what it cannot animate.
  const frames = new KeyframeEffect(null, given).getKeyframes().map(
    // A lone keyframe is where the element starts, not where it ends.
    ({ computedOffset, ...frame }, _, all) => ({ ...frame, offset: all[1] ? computedOffset : 0 }),
  );
  return frames.some((frame) => stylesOf(frame).length) ? frames : undefined;
}

/** The start of an effect that only repaints, which is safe to wait in and needs no hiding. */
export function visibleStart(effect: ResolvedEffect): Keyframe | undefined {
  const first = Array.isArray(effect) ? effect[0] : undefined;
  return first &&
    Number(first.opacity) !== 0 &&
    stylesOf(first).every((key) => /color|background|shadow|filter|opacity|fill|stroke/i.test(key))
    ? first
    : undefined;
}

/** Whether an effect that is hidden while it waits is visible from its very first frame. */
export const startsOpaque = (effect: ResolvedEffect): boolean =>
  Array.isArray(effect) && !visibleStart(effect) && Number(effect[0]?.opacity) !== 0;

export const movesBox = (frames: Keyframe[]): boolean =>
  frames.some((frame) => Object.keys(frame).some((key) => TRANSFORMS.test(key)));

export const withoutMovement = (frames: Keyframe[]): Keyframe[] =>
  frames.map((frame) =>
    Object.fromEntries(Object.entries(frame).filter(([key]) => !TRANSFORMS.test(key))),
  );

/** Some engines keep an SVG shape's `transform` attribute out of CSS, so there is nothing to add to. */
function afterAttribute(frames: Keyframe[], shape: SVGGraphicsElement): Keyframe[] {
  const own = Array.from(shape.transform.baseVal, ({ matrix }) =>
    DOMMatrix.fromMatrix(matrix),
  ).join(' ');
  const joined = frames.map((frame) =>
    frame.transform
      ? { ...frame, transform: `${own} ${frame.transform}`.replace(' none', '') }
      : frame,
  );
  const namesEnd = frames.some(({ offset, transform }) => offset === 1 && transform);
  return namesEnd ? joined : [...joined, { offset: 1, transform: own }];
}

/**
 * Makes keyframes add to any transform or filter that the element has. Only then: an additive
 * animation cannot run on the compositor.
 */
export function addToOwn(frames: Keyframe[], element: Element): Keyframe[] {
  const own = getComputedStyle(element);
  const isAttributeOnly =
    own.transform === 'none' && 'transform' in element && element.hasAttribute('transform');
  const given = isAttributeOnly ? afterAttribute(frames, element as SVGGraphicsElement) : frames;
  return given.flatMap((frame) => {
    const rest = { ...frame };
    const added: Keyframe = { offset: frame.offset, easing: frame.easing, composite: 'add' };
    for (const key of Object.keys(frame)) {
      const addsUp = TRANSFORMS.test(key) || key === 'filter';
      if (addsUp && own[key as 'transform'] !== 'none') {
        added[key] = frame[key];
        delete rest[key];
      }
    }
    return stylesOf(added).length ? [rest, added] : [frame];
  });
}
