import { dropSpent } from './brace';
import { addToOwn, isPlugin, movesBox, type ResolvedEffect, startsOpaque } from './keyframes';
import { leaving, newCssAnimations, playing } from './playing';
import { presetKeyframes } from './presets';
import { enqueue } from './queue';
import { limitTravel } from './room';

export interface PlaySettings {
  effect: ResolvedEffect;
  duration: number;
  delay: readonly [min: number, max: number];
  easing: string;
  distance: string;
  stagger: number;
  classes?: object | undefined;
}

export interface PlayHooks {
  /** The moment for the page's own CSS to start. */
  begin(): void;
  /** The effect has taken over from the waiting look. */
  unveil(): void;
  end(): void;
}

/** One play of an effect, forwards or backwards. */
export interface Playback {
  /** Turns round in mid-play. Returns false if it cannot, and a new play is needed. */
  turn(): boolean;
  freeze(frozen: boolean): void;
  stop(): void;
}

const isOver = ({ playState }: Animation): boolean => /finished|idle/.test(playState);

export function play(
  element: Element,
  { effect, duration, delay: [min, max], easing, distance, stagger, classes }: PlaySettings,
  forwards: boolean,
  group: unknown,
  hooks: PlayHooks,
): Playback {
  const usesCss = !effect || !!classes;
  let own: Animation[] = [];
  let css: Animation[] = [];
  let controller: AbortController | undefined;
  let stopped = false;
  let frozen = false;

  const all = (): Animation[] => [...own, ...css];

  /** Calls `then` when nothing runs. A turn replaces an animation's promise, hence the loop. */
  async function after(then: () => void): Promise<void> {
    playing.set(element, all());
    if (frozen) for (const animation of all()) animation.pause();
    do await Promise.allSettled(all().map((animation) => isOver(animation) || animation.finished));
    while (!stopped && !all().every(isOver));
    if (!stopped) then();
  }

  function run(): void {
    if (!forwards) for (const animation of own) animation.reverse();
    if (usesCss) css = newCssAnimations(element);
    if (!forwards) for (const animation of css) leaving.add(animation);
    after(hooks.end);
  }

  const dequeue = enqueue({
    element,
    group,
    stagger: forwards ? stagger : 0,
    fail: hooks.end,
    prepare(box, wait) {
      const delay = forwards ? wait + min + Math.random() * (max - min) : 0;
      const timing = { duration, delay, easing };

      if (!effect) {
        return () => {
          // An empty animation is a timer that can be paused.
          if (delay) own = [element.animate(null, delay)];
          else hooks.begin();
          return () =>
            delay
              ? after(() => {
                  hooks.begin();
                  run();
                })
              : run();
        };
      }

      if (isPlugin(effect)) {
        return () => async () => {
          controller = new AbortController();
          try {
            own = [...(await effect.play(element, timing, controller.signal))];
          } catch (error) {
            if (!stopped) console.error(error);
          }
          if (stopped) return cancel();
          hooks.unveil();
          run();
        };
      }

      const frames = addToOwn(
        typeof effect === 'string' ? presetKeyframes(effect, distance, element) : effect,
        element,
      );
      const limit = movesBox(frames) && box.width ? limitTravel(element, box) : undefined;
      return () => {
        const main = element.animate(frames, { ...timing, fill: 'backwards' });
        own = [main];
        // A start pose that is not transparent must not stand in view during the delay.
        if (delay && startsOpaque(effect)) {
          own.push(element.animate({ opacity: [0, 0] }, delay));
        }
        // Firefox would scroll the page along with an anchor that `translate` or the like moves.
        if (limit && typeof effect !== 'string') {
          own.push(element.animate({ overflowAnchor: ['none', 'none'] }, delay + duration));
        }
        hooks.unveil();
        return () => {
          own.push(...(limit?.(main) ?? []));
          run();
        };
      };
    },
  });

  function cancel(): void {
    for (const animation of own) animation.cancel();
  }

  function freeze(value: boolean): void {
    frozen = value;
    for (const animation of all()) {
      if (value ? !isOver(animation) : animation.playState === 'paused') {
        animation[value ? 'pause' : 'play']();
      }
    }
  }

  if (effect) hooks.begin();

  return {
    turn() {
      if (!effect || css.length || !own.length) return false;
      const time = Math.max(...own.map((animation) => Number(animation.currentTime)));
      for (const animation of own) {
        animation.playbackRate *= -1;
        animation.currentTime = time;
      }
      return true;
    },
    freeze,
    stop() {
      stopped = true;
      dequeue();
      freeze(false);
      cancel();
      controller?.abort();
      playing.delete(element);
      if (!playing.size) dropSpent();
    },
  };
}
