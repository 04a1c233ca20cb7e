import { quantity } from '../../shared/parse';
import { effectName, isPlugin, presetNamed } from './lookup';
import { hasOwnXY, parsePose } from './parse-pose';
import { isOpaquePose, type Pose, poseOf, visiblePose } from './pose';
import type { Effect, EffectPlugin, FromTo, PresetName } from './types';

/** An effect once checked. Keyframes all have an offset. */
export type ResolvedEffect = PresetName | Pose | Keyframe[] | EffectPlugin | false;

/** Whether an effect is a preset or a user's pose. */
export const isPose = (effect: ResolvedEffect): effect is PresetName | Pose =>
  !!effect && !Array.isArray(effect) && !isPlugin(effect);

const TRANSFORMS = /^(transform|translate|rotate|scale)$/;

const stylesOf = (frame: Keyframe): string[] =>
  Object.keys(frame).filter((key) => !/^(offset|easing|composite)$/.test(key));

/** A value, or each of a list, with a unit on it if it is a bare number. */
function withUnit(value: unknown, unit: string): string[] {
  return [value].flat().map((each) => {
    const [amount, ownUnit] = quantity(each);
    return ownUnit || Number.isNaN(amount) ? `${each}` : amount + unit;
  });
}

/** Says a pose's `x`, `y` and `rotate` in CSS. Throws on an `x` or a `y` that is no length. */
function inCss(frame: object, element: Element): object {
  const { x, y, rotate, ...rest } = frame as Record<string, unknown>;
  /** In a list of keyframes each property has one value. */
  const likeGiven = (values: string[], ...given: unknown[]): unknown =>
    given.some(Array.isArray) ? values : values[0];
  if (rotate != null) rest.rotate = likeGiven(withUnit(rotate, 'deg'), rotate);
  if (hasOwnXY(element)) return { ...frame, ...rest };
  if (x == null && y == null) return rest;
  const [xs, ys] = [withUnit(x ?? 0, 'px'), withUnit(y ?? 0, 'px')];
  const places = (xs.length > ys.length ? xs : ys).map(
    (_, index) => `${xs[index] ?? xs.at(-1)} ${ys[index] ?? ys.at(-1)}`,
  );
  if (!places.every((place) => CSS.supports('translate', place))) throw new TypeError();
  return { translate: likeGiven(places, x, y), ...rest };
}

function parseKeyframes(effect: object, element: Element): Keyframe[] | undefined {
  const { from, to } = effect as Partial<FromTo>;
  const given = from ? [{ ...from, offset: 0 }, ...(to ? [to] : [])] : effect;
  const keyframes =
    Symbol.iterator in given
      ? Array.from(given as Keyframe[], (frame) => inCss(frame, element))
      : inCss(given, element);
  // The browser spaces the keyframes out, and drops what it cannot animate.
  const frames = new KeyframeEffect(null, keyframes as Keyframe[]).getKeyframes().map(
    // A lone keyframe is where the element starts, not where it ends.
    ({ computedOffset, ...frame }, _, all) => ({ ...frame, offset: all[1] ? computedOffset : 0 }),
  );
  return frames.some((frame) => stylesOf(frame).length) ? frames : undefined;
}

export function parseEffect(
  value: unknown,
  element: Element,
  named: Record<string, Effect> = {},
): ResolvedEffect | undefined {
  let effect = value;
  if (typeof effect === 'string') {
    const name = effectName(effect);
    const key = Object.hasOwn(named, effect)
      ? effect
      : Object.keys(named).find((own) => effectName(own) === name);
    const known = key ? parseEffect(named[key], element) : presetNamed(name);
    if (key || known) return known;
    effect = /^(false|none)$/.test(name) ? false : JSON.parse(effect);
  }
  if (effect === false || isPlugin(effect)) return effect;
  if (typeof effect !== 'object') return undefined;
  return (
    parsePose(effect, element) ??
    (typeof KeyframeEffect === 'function' ? parseKeyframes(effect as object, element) : 'fade')
  );
}

/** The start of an effect that only repaints, which is safe to wait in and needs no hiding. */
export function visibleStart(effect: ResolvedEffect): Keyframe | undefined {
  if (isPose(effect)) return visiblePose(poseOf(effect));
  const first = Array.isArray(effect) ? effect[0] : undefined;
  return first &&
    Number(first.opacity) !== 0 &&
    stylesOf(first).every((key) => /color|background|shadow|filter|opacity|fill|stroke/i.test(key))
    ? first
    : undefined;
}

/** Whether an effect that is hidden while it waits is visible from its very first frame. */
export const startsOpaque = (effect: ResolvedEffect): boolean =>
  isPose(effect)
    ? isOpaquePose(poseOf(effect))
    : Array.isArray(effect) && !visibleStart(effect) && Number(effect[0]?.opacity) !== 0;

export const movesBox = (frames: Keyframe[]): boolean =>
  frames.some((frame) => Object.keys(frame).some((key) => TRANSFORMS.test(key)));

export const withoutMovement = (frames: Keyframe[]): Keyframe[] =>
  frames.map((frame) =>
    Object.fromEntries(Object.entries(frame).filter(([key]) => !TRANSFORMS.test(key))),
  );
