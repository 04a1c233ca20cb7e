import { runSteps, type Steps } from '../../../shared/scheduler';
import { keepFillingAnimations } from '../../effects/hold';
import type { ResolvedEffect } from '../../effects/keyframes';
import { isPlugin } from '../../effects/lookup';
import { leaving, newCssAnimations, playing } from '../../effects/playing';
import { joinStagger } from '../../effects/turns';
import type { EffectPlugin, EffectTiming } from '../../effects/types';
import type { Motion } from '../../room/motion';
import { playEffect } from './play-effect';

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
  onBegin(): void;
  /** The effect has taken over from the waiting look. */
  onTakeOver(): void;
  onEnd(): void;
}

/** `in-and-stay` goes on filling after its end, for the caller to cancel. */
export type PlayDirection = 'in' | 'in-and-stay' | 'out';

const isOver = ({ playState }: Animation): boolean =>
  playState === 'finished' || playState === 'idle';

/** One play of an effect, in or out. */
export class Playback {
  readonly motion: Motion = { animations: [], cleanUps: [] };
  readonly #element: Element;
  readonly #settings: PlaySettings;
  readonly #hooks: PlayHooks;
  readonly #direction: PlayDirection;
  /** The page's own animations, which the change of state started. */
  #css: Animation[] = [];
  #status: 'running' | 'paused' | 'stopped' = 'running';

  constructor(
    element: Element,
    settings: PlaySettings,
    direction: PlayDirection,
    hooks: PlayHooks,
  ) {
    this.#element = element;
    this.#settings = settings;
    this.#direction = direction;
    this.#hooks = hooks;
  }

  /** Starts before the next paint. Those of one `group` that start together take turns. */
  start(group: unknown): void {
    this.motion.cleanUps.push(runSteps(this.#steps(group), this.#hooks.onEnd));
    if (this.#settings.effect) this.#hooks.onBegin();
  }

  /** Turns round in mid-play. Returns false if it cannot, and a new play is needed. */
  turn(): boolean {
    const { animations } = this.motion;
    if (!this.#settings.effect || this.#css.length || !playing.has(this.#element)) return false;
    if (!animations.length) return false;
    keepFillingAnimations(this.#element);
    const time = Math.max(...animations.map((animation) => Number(animation.currentTime)));
    for (const animation of animations) {
      animation.playbackRate *= -1;
      animation.currentTime = time;
    }
    return true;
  }

  setPaused(isPaused: boolean): void {
    this.#status = isPaused ? 'paused' : 'running';
    for (const animation of this.#all()) {
      if (isPaused && !isOver(animation)) animation.pause();
      if (!isPaused && animation.playState === 'paused') animation.play();
    }
  }

  stop(): void {
    if (this.#status === 'paused') this.setPaused(false);
    this.#status = 'stopped';
    this.#cancel();
    for (const cleanUp of this.motion.cleanUps.splice(0)) cleanUp();
    playing.delete(this.#element);
  }

  #all(): Animation[] {
    return [...this.motion.animations, ...this.#css];
  }

  #cancel(): void {
    for (const animation of this.motion.animations) animation.cancel();
  }

  *#steps(group: unknown): Steps {
    const element = this.#element;
    const {
      effect,
      duration,
      delay: [min, max],
      easing,
      distance,
      stagger,
    } = this.#settings;
    const isIn = this.#direction !== 'out';
    const waitForTurn = isIn && stagger ? joinStagger(element, group, stagger) : undefined;

    yield 'read';
    const delay = isIn ? (waitForTurn?.() ?? 0) + min + Math.random() * (max - min) : 0;
    const timing = { duration, delay, easing };
    // Ours will end while filling.
    if (effect && this.#direction !== 'in') keepFillingAnimations(element);
    if (effect && !isPlugin(effect)) {
      const fill = this.#direction === 'in-and-stay' ? 'both' : 'backwards';
      yield* playEffect(element, effect, distance, { ...timing, fill }, this.motion);
      this.#hooks.onTakeOver();
      yield* this.#run();
      return;
    }
    yield 'write';
    if (effect) this.#playPlugin(effect, timing);
    else if (delay) this.#beginAfter(delay);
    else yield* this.#beginNow();
  }

  async #playPlugin(plugin: EffectPlugin, timing: EffectTiming): Promise<void> {
    const controller = new AbortController();
    this.motion.cleanUps.push(() => controller.abort());
    try {
      this.motion.animations = [...(await plugin.play(this.#element, timing, controller.signal))];
    } catch (error) {
      if (!controller.signal.aborted) console.error(error);
    }
    if (controller.signal.aborted) return this.#cancel();
    this.#hooks.onTakeOver();
    this.#continueWith(this.#run());
  }

  #beginAfter(delay: number): void {
    // An empty animation is a timer that can be paused.
    this.motion.animations = [this.#element.animate(null, delay)];
    this.#whenOver(() => this.#continueWith(this.#beginNow()));
  }

  *#beginNow(): Steps {
    this.#hooks.onBegin();
    yield* this.#run();
  }

  #continueWith(steps: Steps): void {
    this.motion.cleanUps.push(runSteps(steps, this.#hooks.onEnd));
  }

  /** Follows the animations, ours and the page's, to their end. */
  *#run(): Steps {
    const { effect, classes } = this.#settings;
    const isOut = this.#direction === 'out';
    if (isOut) for (const animation of this.motion.animations) animation.reverse();
    if (!effect || classes) {
      yield 'read';
      this.#css = newCssAnimations(this.#element);
    }
    if (isOut) for (const animation of this.#css) leaving.add(animation);
    this.#whenOver(this.#hooks.onEnd);
  }

  /** Calls `then` when nothing runs. A turn replaces an animation's promise, hence the loop. */
  async #whenOver(then: () => void): Promise<void> {
    const all = this.#all();
    if (this.#status === 'paused') this.setPaused(true);
    playing.set(this.#element, all);
    do await Promise.allSettled(all.map((animation) => isOver(animation) || animation.finished));
    while (this.#status !== 'stopped' && !all.every(isOver));
    if (this.#status !== 'stopped') then();
  }
}
