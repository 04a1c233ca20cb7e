import { hold } from '../effects/hold';
import { visibleStart } from '../effects/keyframes';
import { Playback, type PlayDirection } from '../effects/playback';
import { newCssAnimations, playing } from '../effects/playing';
import { holdTransformBriefly, IDLE_TRANSFORM, releaseTransforms } from '../effects/transform-hold';
import type { Settings } from '../options/settings';
import { runSteps, type Steps } from '../shared/scheduler';
import type { Item } from './item';
import { mark } from './marks';

const UNSEEN: Keyframe = { opacity: 0, pointerEvents: 'none' };

/** What the machine's actions do to an element. */
export class Look {
  readonly #item: Item;
  readonly #holdsTransform: boolean;
  readonly #onEnd: () => void;
  /** What hides the element, and the settings that it was made for. */
  #waiting: { hold: Animation | undefined; settings: Settings } | undefined;
  #playback: Playback | undefined;

  constructor(item: Item, holdsTransform: boolean, onEnd: () => void) {
    this.#item = item;
    this.#holdsTransform = holdsTransform;
    this.#onEnd = onEnd;
  }

  conceal(settings: Settings): void {
    const { element } = this.#item;
    const { effect, classes } = settings;
    // Updates with the same options come with every render.
    if (!this.#playback && this.#waiting && looksAlike(this.#waiting.settings, settings)) return;
    this.clear();
    const extra = this.#holdsTransform && typeof effect === 'string' ? [IDLE_TRANSFORM] : [];
    this.#waiting = {
      hold: effect ? hold(element, visibleStart(effect) ?? UNSEEN, ...extra) : undefined,
      settings,
    };
    mark(element, 'hidden', classes);
    if (!effect || classes) runSteps(this.#skipTransitions());
  }

  play(settings: Settings): void {
    this.#run(settings, 'in');
  }

  rewind(settings: Settings): void {
    this.#run(settings, 'out');
  }

  release({ classes }: Settings): void {
    this.clear();
    mark(this.#item.element, 'shown', classes);
  }

  setPaused(isPaused: boolean): void {
    this.#playback?.setPaused(isPaused);
  }

  /** Removes every animation, and leaves the marks. */
  clear(): void {
    this.#stopWaiting();
    if (!this.#playback) return;
    this.#playback.stop();
    this.#playback = undefined;
    if (!playing.size) releaseTransforms();
  }

  #stopWaiting(): void {
    this.#waiting?.hold?.cancel();
    this.#waiting = undefined;
  }

  /** The page's own transition must not play on the way into hiding. */
  *#skipTransitions(): Steps {
    yield 'read';
    const started = this.#waiting && !this.#playback ? newCssAnimations(this.#item.element) : [];
    yield 'write';
    if (!this.#playback) for (const animation of started) animation.finish();
  }

  #run(settings: Settings, direction: PlayDirection): void {
    const item = this.#item;
    const { element } = item;
    const onBegin = (): void =>
      mark(element, direction === 'in' ? 'animating' : 'resetting', settings.classes);
    if (this.#playback?.turn()) {
      onBegin();
      return;
    }
    this.#playback?.stop();
    const playback = new Playback(element, settings, direction, {
      onBegin,
      onTakeOver: () => this.#stopWaiting(),
      onEnd: () => {
        item.reason = playback.motion.restraint;
        if (this.#holdsTransform && playing.size > 1) holdTransformBriefly(element);
        this.#onEnd();
      },
    });
    this.#playback = playback;
    playback.start(item.source.groupOf(element));
  }
}

const looksAlike = (a: Settings, b: Settings): boolean =>
  a === b || JSON.stringify([a.effect, a.classes]) === JSON.stringify([b.effect, b.classes]);
