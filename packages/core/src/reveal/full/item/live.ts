import type { Standing } from '../../../machine/standing';
import type { LifecycleEvent } from '../../../machine/types';
import type { Settings } from '../options/settings';

/** The part of an item that exists only while it is near the screen. */
export interface Live {
  readonly settings: Settings;
  readonly standing: Standing;
  /** Whether it is in sight or in mid-play, and so must stay live wherever it is. */
  readonly isBusy: boolean;
  /** Arms the machine, and begins to watch. */
  start(): void;
  /** Takes the item's options and conditions afresh. */
  refresh(): void;
  send(event: LifecycleEvent): void;
  /** Hides the element again. A new reading then decides whether it plays. */
  reset(): void;
  /** Catches up after the source was paused or resumed. */
  syncPause(): void;
  /** Lets go of the actor, the sensor and any waiting look. */
  stop(): void;
}
