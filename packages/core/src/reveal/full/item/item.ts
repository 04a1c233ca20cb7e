import type { StartLifecycle } from '../../../machine/types';
import type { Item as BaseItem, Engine, Source } from '../../item';
import type { Live } from './live';

export interface FullEngine extends Engine {
  startLifecycle: StartLifecycle;
}

/** One element. A page may have many thousands, so all that only a nearby one needs is in `live`. */
export interface Item extends BaseItem {
  source: Source & { engine: FullEngine };
  /** Its distance from the viewport when last measured, and the page's travel then. */
  gap: number | undefined;
  travel: number;
  live: Live | undefined;
  /** It came with a state. Taking that off starts entrance.css again, which is no entrance to carry on. */
  hadState?: boolean;
}

/** The items that this copy of the full engine runs. */
export const items = new WeakMap<Element, Item>();
