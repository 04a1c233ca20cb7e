/** As much of an Animation as the player uses. It has no clock: it runs until it is finished. */
class StandIn {
  playState: AnimationPlayState = 'running';
  playbackRate = 1;
  currentTime = 0;
  readonly finished: Promise<unknown>;
  #settle = (): void => {};

  constructor(timing: number | KeyframeAnimationOptions = {}) {
    this.finished = new Promise<void>((resolve) => {
      this.#settle = resolve;
    });
    if (!(typeof timing === 'number' ? timing : timing.duration || timing.delay)) this.finish();
  }

  finish(): void {
    this.playState = 'finished';
    this.#settle();
  }

  cancel(): void {
    this.playState = 'idle';
    this.#settle();
  }

  pause(): void {
    if (this.playState === 'running') this.playState = 'paused';
  }

  play(): void {
    if (this.playState === 'paused') this.playState = 'running';
  }

  reverse(): void {
    this.playbackRate *= -1;
  }
}

export interface AnimationLog {
  /** The running animations that have an end: those of some elements, or of all. */
  running(elements?: Element[]): Animation[];
  restore(): void;
}

/** Keeps a list of what `Element.prototype.animate` makes, and stands in where there is none. */
export function logAnimations(): AnimationLog {
  const { prototype } = Element;
  const original = Object.getOwnPropertyDescriptor(prototype, 'animate');
  const native: Element['animate'] | undefined = prototype.animate;
  const made = new Map<Animation, Element>();

  const animate: Element['animate'] = function (this: Element, keyframes, timing) {
    const animation = native?.call(this, keyframes, timing) ?? (new StandIn(timing) as never);
    if (typeof timing !== 'object' || timing.iterations !== Infinity) made.set(animation, this);
    return animation;
  };
  Object.defineProperty(prototype, 'animate', {
    value: animate,
    configurable: true,
    writable: true,
  });

  return {
    running: (elements) =>
      [...made]
        .filter(([{ playState }]) => playState === 'running')
        .filter(([, target]) => elements?.some((element) => element.contains(target)) ?? true)
        .map(([animation]) => animation),
    restore() {
      if (original) Object.defineProperty(prototype, 'animate', original);
      else Reflect.deleteProperty(prototype, 'animate');
    },
  };
}
