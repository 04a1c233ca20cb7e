import { type Controls, createControls } from './controls';
import type { WowOptions } from './types';

export type { WowOptions };

/** Stands in for WOW.js: plays each `.wow` element's CSS animation once, when it is reached. */
export class WOW {
  /** For `new WOW.WOW()`, as users of the `wowjs` package write it. */
  static WOW = WOW;

  /** Not a `#` field, which throws when `this` is a Proxy, as it is in Vue's `data()`. */
  private readonly controls: Controls;

  constructor(options?: WowOptions) {
    this.controls = createControls(options);
  }

  /** Starts, as soon as the document is parsed. On a server it does nothing. */
  init(): void {
    this.controls.init();
  }

  /** Takes in the elements that were added since `init()`. With `live`, that happens by itself. */
  sync(): void {
    this.controls.sync();
  }

  /** Shows all that is waiting, and all that is added later, without motion. */
  stop(): void {
    this.controls.stop();
  }
}

/** @alias */
export default WOW;
