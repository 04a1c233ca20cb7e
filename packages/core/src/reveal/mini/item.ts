import type { Reading } from '../../sensor/types';
import type { Item } from '../item';
import type { MiniSettings } from './settings';

export interface MiniItem extends Item {
  settings: MiniSettings;
  reading?: Reading;
  /** Whether the user's last notice was `enter`. */
  hasEntered?: boolean;
  isInSight?: boolean;
  /** Takes back what its waiting look or its play has put on the page. */
  undo: (() => void)[];
  /** Set for as long as it is watched. */
  stopWatching?: (() => void) | undefined;
}
