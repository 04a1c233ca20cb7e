import { runSteps, type Steps } from '../../../shared/scheduler';
import { hold, UNSEEN } from '../../effects/hold';
import { isPose, visibleStart } from '../../effects/keyframes';
import { newCssAnimations, playing } from '../../effects/playing';
import { moves, poseOf } from '../../effects/pose';
import { Playback, type PlayDirection } from '../effects/playback';
import {
  IDLE_TRANSFORM,
  releaseLater,
  releaseTransforms,
  unwatchContent,
  watchContent,
} from '../effects/transform-hold';
import type { Settings } from '../options/settings';
import { markWithClasses } from './classes';
import type { Item } from './item';

/** What the machine's actions do to an element. */
export class Look {
  readonly #item: Item;
  #mayHoldTransform: boolean;
  readonly #onEnd: () => void;
  /** What hides the element, and the settings that it was made for. */
  #waiting: { hold: Animation | undefined; settings: Settings } | undefined;
  #playback: Playback | undefined;

  constructor(item: Item, mayHoldTransform: boolean, onEnd: () => void) {
    this.#item = item;
    this.#mayHoldTransform = mayHoldTransform;
    this.#onEnd = onEnd;
    if (mayHoldTransform) watchContent(item.element, () => this.#giveUpTransform());
  }

  conceal(settings: Settings): void {
    const { element } = this.#item;
    const { effect, classes } = settings;
    // Updates with the same options come with every render.
    if (!this.#playback && this.#waiting && looksAlike(this.#waiting.settings, settings)) return;
    this.#clear();
    const extra = this.#holdsTransform(settings) ? [IDLE_TRANSFORM] : [];
    const frames = [visibleStart(effect) ?? UNSEEN, ...extra].map((frame) => ({
      ...frame,
      offset: 1,
    }));
    this.#waiting = {
      hold: effect ? hold(element, frames) : undefined,
      settings,
    };
    markWithClasses(element, 'hidden', classes);
    if (!effect || classes) runSteps(this.#skipTransitions());
  }

  play(settings: Settings): void {
    this.#run(settings, this.#holdsTransform(settings) ? 'in-and-stay' : 'in');
  }

  rewind(settings: Settings): void {
    this.#run(settings, 'out');
  }

  release({ classes }: Settings): void {
    this.#clear();
    markWithClasses(this.#item.element, 'shown', classes);
  }

  setPaused(isPaused: boolean): void {
    this.#playback?.setPaused(isPaused);
  }

  /** Lets go of the element, and leaves its marks. */
  stop(): void {
    unwatchContent(this.#item.element);
    this.#clear();
  }

  #clear(): void {
    this.#stopWaiting();
    if (!this.#playback) return;
    this.#playback.stop();
    this.#playback = undefined;
    if (!playing.size) releaseTransforms();
  }

  #holdsTransform({ effect }: Settings): boolean {
    return this.#mayHoldTransform && isPose(effect) && moves(poseOf(effect));
  }

  #giveUpTransform(): void {
    const settings = this.#waiting?.settings;
    this.#mayHoldTransform = false;
    unwatchContent(this.#item.element);
    if (!settings || this.#playback) return;
    this.#stopWaiting();
    this.conceal(settings);
  }

  #stopWaiting(): void {
    this.#waiting?.hold?.cancel();
    this.#waiting = undefined;
  }

  /** The page's own transition must not play on the way into hiding. */
  *#skipTransitions(): Steps {
    yield 'read';
    const started = this.#waiting && !this.#playback ? newCssAnimations(this.#item.element) : [];
    const hiding = started.filter(isWayIntoHiding);
    yield 'write';
    if (!this.#playback) for (const animation of hiding) animation.finish();
  }

  #run(settings: Settings, direction: PlayDirection): void {
    const item = this.#item;
    const { element } = item;
    const onBegin = (): void =>
      markWithClasses(element, direction === 'out' ? 'resetting' : 'animating', settings.classes);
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
        const staysShown = direction === 'in-and-stay' && item.state === 'animating';
        if (staysShown) releaseLater(playback.motion.animations.splice(0));
        this.#onEnd();
      },
    });
    this.#playback = playback;
    playback.start(item.source.groupOf(element));
  }
}

/** Other keyframes are the page's own business: they may have begun only because the page has. */
const isWayIntoHiding = (animation: Animation): boolean =>
  'transitionProperty' in animation ||
  (animation.effect as KeyframeEffect).getKeyframes().at(-1)?.opacity === '0';

const looksAlike = (a: Settings, b: Settings): boolean =>
  a === b || JSON.stringify([a.effect, a.classes]) === JSON.stringify([b.effect, b.classes]);
