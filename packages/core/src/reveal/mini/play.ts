import { addToOwn } from '../effects/add-to-own';
import { isPlugin } from '../effects/lookup';
import { boxKeyframes, presets } from '../effects/presets';
import { waitForTurn } from '../effects/stagger';
import type { EffectTiming, PresetName } from '../effects/types';
import type { Item } from '../item';
import { findClips, holdClips } from './room';
import type { MiniSettings } from './settings';

/** The elements that are entering together, by group. */
const entering = new Map<unknown, Element[]>();

/** Plays a preset. Where the page cannot bear its movement, it only fades. */
async function playPreset(
  item: Item,
  effect: PresetName,
  distance: number,
  timing: EffectTiming,
  signal: AbortSignal,
): Promise<Animation[]> {
  const { element } = item;
  const clips = findClips(element, presets[effect], distance);
  // A scroller aims at where its snap target is drawn, so it would overshoot and come back.
  const isSnapTarget = getComputedStyle(element).scrollSnapAlign !== 'none';
  item.reason = isSnapTarget ? 'snap' : clips ? undefined : 'room';
  const frames = addToOwn(
    boxKeyframes(item.reason ? 'fade' : effect, `${distance}px`, element),
    element,
  );

  // All that enter together measure before any of them writes.
  await undefined;
  if (!signal.aborted) signal.onabort = holdClips(clips);
  return [element.animate(frames, { ...timing, fill: 'backwards' })];
}

/** Plays an item's effect to its end. It calls `onTakeOver` once that stands in for the waiting look. */
export async function play(
  item: Item,
  { effect, duration, delay, easing, distance, stagger }: MiniSettings,
  signal: AbortSignal,
  onTakeOver: () => void,
): Promise<void> {
  const { element, source } = item;
  const group = source.groupOf(element);
  const peers = entering.get(group) ?? [];
  const turn = peers.push(element) - 1;
  entering.set(group, peers);

  // The others that enter with it join in the same task.
  await undefined;
  entering.clear();
  if (signal.aborted) return;
  const timing = { duration, easing, delay: delay + waitForTurn(turn, peers.length, stagger) };
  const animations = await (isPlugin(effect)
    ? effect.play(element, timing, signal)
    : playPreset(item, effect, distance, timing, signal));
  const cancel = (): void => {
    for (const animation of animations) animation.cancel();
  };
  if (signal.aborted) return cancel();
  signal.addEventListener('abort', cancel);
  onTakeOver();
  await Promise.allSettled(animations.map(({ finished }) => finished));
}
