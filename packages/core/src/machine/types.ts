/** Where an element is in its lifecycle. It also stands in `data-reveal-state`. */
export type RevealState = 'hidden' | 'animating' | 'shown' | 'resetting';

/** `bypassed` is visible without having been revealed, and is reported as `shown`. */
export type LifecycleState = RevealState | 'bypassed';

/** What the guards may ask about the moment of an event. */
export interface Facts {
  /** It must be visible and still: disabled, reduced motion, print, focus, bad input. */
  exempt?: boolean;
  /** The reader can see it already. */
  seen?: boolean | undefined;
  /** It lies ahead of the reader, who has not reached it or has scrolled back. */
  ahead?: boolean;
  once?: boolean;
  reset?: 'any' | 'before';
  exit?: boolean;
}

export interface LifecycleEvent extends Facts {
  type:
    | 'ARM' // It has started, or its conditions have changed.
    | 'ENTER' // It passed its trigger line.
    | 'LEAVE' // It crossed back over the line.
    | 'GONE' // It is out of sight.
    | 'FINISH' // Its animation ended.
    | 'SHOW'
    | 'RESET'
    | 'DESTROY';
}

/** Four change the element's look; three tell the user. */
export type LifecycleAction =
  'conceal' | 'play' | 'rewind' | 'release' | 'start' | 'finish' | 'reset';

export type Perform = (action: LifecycleAction) => void;

/** A running lifecycle: an XState actor, or the table made from the same machine. */
export interface Lifecycle {
  send(event: LifecycleEvent): LifecycleState;
  stop(): void;
}

export type StartLifecycle = (
  state: LifecycleState,
  perform: Perform,
  options: { inspect?: unknown },
  id: string,
) => Lifecycle;

export type Guard = (facts: Facts) => boolean | undefined;

/** A guard if there is one, the next state, and the actions in order. */
export type Rule = [guard: Guard | null, target: LifecycleState, ...actions: LifecycleAction[]];

export type Table = {
  [State in LifecycleState]?: Partial<Record<LifecycleEvent['type'], Rule[]>>;
};
