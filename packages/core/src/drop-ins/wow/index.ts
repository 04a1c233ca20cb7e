import { createSource, syncBoxes } from './boxes';
import { resolveWow } from './settings';
import type { WowOptions } from './types';

export type { WowOptions };

const isMobile = (): boolean => /mobi|android|ipad/i.test(navigator.userAgent);

/** Stands in for WOW.js: plays each `.wow` element's CSS animation once, when it is reached. */
export class WOW {
  /** For `new WOW.WOW()`, as users of the `wowjs` package write it. */
  static WOW = WOW;

  #given: WowOptions | undefined;
  #isStopped = false;
  /** Set once it has started. */
  #sync: (() => void) | undefined;

  constructor(options?: WowOptions) {
    this.#given = options;
  }

  /** Starts, as soon as the document is parsed. On a server it does nothing. */
  init(): void {
    if (typeof document === 'undefined') return;
    this.#isStopped = false;
    const begin = (): void => {
      this.#sync ??= this.#watchDocument();
      this.sync();
    };
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', begin);
    else begin();
  }

  /** Takes in the elements that were added since `init()`. With `live`, that happens by itself. */
  sync(): void {
    this.#sync?.();
  }

  /** Shows all that is waiting, and all that is added later, without motion. */
  stop(): void {
    this.#isStopped = true;
    this.sync();
  }

  #watchDocument(): () => void {
    const settings = resolveWow(this.#given);
    const source = createSource(settings);
    const isDisabled = !settings.mobile && isMobile();
    const sync = (): void => syncBoxes(source, settings.boxClass, isDisabled || this.#isStopped);
    if (settings.live)
      new MutationObserver(sync).observe(document, { childList: true, subtree: true });
    return sync;
  }
}

/** @alias */
export default WOW;
