import type { RevealState } from '../../machine/types';
import type { Restraint } from '../../reveal/effects/types';
import type { Exemption } from '../../reveal/exemption';
import type { Sighting } from '../../reveal/item';
import type { Lines } from '../../reveal/trigger/lines';

/** A stable code for why an element is as it is. docs/troubleshooting.md lists them. */
export type Reason =
  | Exemption
  | Sighting
  | Restraint
  | 'not-registered'
  | 'other-version'
  | 'pending'
  | 'outside-live-window'
  | 'paused'
  | 'awaiting-image'
  | 'short-of-line'
  | 'behind-reader'
  | 'out-of-sight'
  | 'ancestor-waiting'
  | 'hidden-by-css'
  | 'shown-by-css'
  | 'overridden-by-css'
  | 'gradient-ancestor'
  | 'inline'
  | 'playing'
  | 'played';

export interface Explanation {
  /** Its lifecycle state, or `untouched` if Sightline is doing nothing to it. */
  state: RevealState | 'untouched';
  /** A stable code. */
  reason: Reason;
  /** What happened and what to change, for people. Its wording may change. */
  hint: string;
}

export interface DebugHandle {
  /** Removes the drawing, and all that kept it up to date. */
  destroy(): void;
}

/** A reason, with the facts that its hint and its drawing need. */
export interface Finding {
  reason: Reason;
  /** The element that is the cause, which may be the one asked about. */
  culprit?: Element | undefined;
  /** The style that is the cause, such as `opacity: 0`. */
  style?: string | undefined;
  /** The lines that hold it back, and how far there is to scroll. */
  lines?: Lines;
  px?: number;
}
