import { assumedReading } from '../src/sensor/reading';

/** An element with a sensor and animations that a test moves by hand. */
export function stage() {
  const element = document.body.appendChild(document.createElement('div'));
  const animations = new Set();
  const listeners = new Set();
  let isIn = false;

  element.animate = (_frames, timing) => {
    const { promise, resolve } = Promise.withResolvers();
    const become = (playState) => () => {
      animation.playState = playState;
      if (playState === 'idle') animations.delete(animation);
      if (/idle|finished/.test(playState)) resolve();
    };
    const animation = {
      playState: timing.duration ? 'running' : 'finished',
      finished: promise,
      cancel: become('idle'),
      finish: become('finished'),
      pause: become('paused'),
      play: become('running'),
      reverse: become('running'),
    };
    animations.add(animation);
    return animation;
  };

  return {
    element,
    animations,
    listeners,
    sensor: {
      observe(_element, _options, listener) {
        listeners.add(listener);
        queueMicrotask(() => listeners.has(listener) && listener(assumedReading(isIn)));
        return () => listeners.delete(listener);
      },
    },
    move(inView) {
      isIn = inView;
      for (const listener of [...listeners]) listener(assumedReading(inView));
    },
    finish() {
      for (const animation of animations) if (animation.playState === 'running') animation.finish();
    },
  };
}

/** Lets every pending microtask run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
