import { brace, spend } from '../effects/brace';
import { type Playback, play } from '../effects/player';
import { newCssAnimations } from '../effects/playing';
import { veil } from '../effects/veil';
import type { Item } from './item';
import { mark } from './marks';
import type { Settings } from './settings';

/** What the machine's actions do to an element. */
export interface Look extends Record<'conceal' | 'play' | 'rewind' | 'release', () => void> {
  freeze(frozen: boolean): void;
  /** Removes every animation, and leaves the marks. */
  clear(): void;
}

export function createLook(
  item: Item,
  settings: () => Settings,
  isCrowded: boolean,
  onEnd: () => void,
): Look {
  const { element } = item;
  let waiting: Animation | undefined;
  let waitingAs: string | undefined;
  let braced: Animation | undefined;
  let playback: Playback | undefined;

  function unveil(): void {
    waiting?.cancel();
    waiting = waitingAs = undefined;
  }

  function clear(): void {
    playback?.stop();
    braced?.cancel();
    playback = braced = undefined;
    unveil();
  }

  function run(state: 'animating' | 'resetting'): void {
    const begin = (): void => mark(element, state, settings().classes);
    if (playback?.turn()) {
      begin();
      return;
    }
    playback?.stop();
    playback = play(element, settings(), state === 'animating', item.source.groupOf(element), {
      begin,
      unveil,
      end() {
        if (braced) spend(braced);
        braced = undefined;
        onEnd();
      },
    });
  }

  return {
    conceal() {
      const { effect, classes } = settings();
      // Updates with the same options come with every render.
      const key = JSON.stringify([effect, classes]);
      if (key === waitingAs && !playback) return;
      clear();
      waitingAs = key;
      if (effect) waiting = veil(element, effect);
      if (isCrowded && typeof effect === 'string') braced = brace(element);
      mark(element, 'hidden', classes);
      if (effect && !classes) return;
      // The page's own transition must not play on the way into hiding.
      queueMicrotask(() => {
        if (waitingAs && !playback) for (const css of newCssAnimations(element)) css.finish();
      });
    },
    play: () => run('animating'),
    rewind: () => run('resetting'),
    release() {
      clear();
      mark(element, 'shown', settings().classes);
    },
    freeze: (frozen) => playback?.freeze(frozen),
    clear,
  };
}
