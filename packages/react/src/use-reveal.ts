import type { RevealHandle, RevealState } from '@sightline/core/lite';
import { useInsertionEffect, useReducer, useState, useSyncExternalStore } from 'react';
import type { AnyRevealHandle, Revealer } from '../../shared/core';
import { withoutMotion } from '../../shared/motion-props';
import { type AnyRevealOptions, asUnpainted, type Entrance, spreadable } from '../../shared/reveal';
import { createBinding, type ElementRef, later, useBinding } from './binding';
import { useDefaults } from './defaults';
import { isRef, type WithRefs } from './options';
import { watchRefs } from './watch-refs';

export interface UseRevealResult<Target extends Element = Element>
  extends Pick<RevealHandle, 'show' | 'reset' | 'pause' | 'resume'> {
  ref: ElementRef<Target>;
  /** `'shown'` on the server and until there is an element. It causes renders only once read. */
  readonly state: RevealState;
  /** Spread it on the element, so that `initial: 'load'` plays from the server's HTML. */
  entrance: Entrance;
}

/** Safari has `checkVisibility` from 17.4. React hides by an inline style. */
const isHidden = (element: Element): boolean =>
  element.checkVisibility
    ? !element.checkVisibility()
    : !!element.closest('[style*="display: none"]');

function createRevealBinding<Options extends AnyRevealOptions>(
  { start }: Revealer<Options>,
  render: () => void,
) {
  let notify: (() => void) | undefined;
  let isRead = false;
  let isHydrated = false;
  let isPaused = false;
  let first: WeakRef<Element> | undefined;

  const binding = createBinding<Options, AnyRevealHandle<Options>>({
    adapt(given, element) {
      const options = withoutMotion(given, element);
      first ??= new WeakRef(element);
      // Only this is sure to be new: a later element may be one that the ref has moved to.
      const isNew = !isHydrated && first.deref() === element;
      return isNew ? asUnpainted(options) : options;
    },
    start(element, options) {
      const handle = start(element, options);
      if (isPaused) handle.pause?.();
      handle.subscribe(() => isRead && notify?.());
      return handle;
    },
    // The store is subscribed to only after the first paint, unless a render comes before that.
    moved: () => isRead && (notify ?? render)(),
    // An anchor can come and go while the element stays. A root, being its ancestor, cannot.
    synced: (again, options, element) =>
      watchRefs(again, 'anchor' in options && isRef(options.anchor) ? element : null),
    // Suspense and Activity empty the refs of what they hide. Coming back must not replay it.
    keeps: (element) => element.isConnected && isHidden(element),
  });

  function hold(paused: boolean): void {
    isPaused = paused;
    binding.handle?.[paused ? 'pause' : 'resume']?.();
  }

  const state = (): RevealState => (isRead && binding.handle?.state) || 'shown';

  return Object.assign(binding, {
    state,
    isFromServer: () => isHydrated,
    read(): RevealState {
      isRead = true;
      return state();
    },
    /** React asks for this on the server and when hydrating, never on a client mount. */
    serverState(): RevealState {
      isHydrated = true;
      return 'shown';
    },
    subscribe(listener: () => void): () => void {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
    controls: {
      ref: binding.ref,
      show: () => binding.handle?.show(),
      reset: () => binding.handle?.reset(),
      pause: () => hold(true),
      resume: () => hold(false),
    },
  });
}

export function useRevealWith<Options extends AnyRevealOptions>(
  revealer: Revealer<Options>,
  options: WithRefs<Options> | undefined,
): UseRevealResult {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const merged = useDefaults('reveal', options);
  const binding = useBinding(merged, () => createRevealBinding(revealer, render));
  useSyncExternalStore(binding.subscribe, binding.state, binding.serverState);
  // It stays as the server wrote it: a change could restart the play.
  const [entrance] = useState(() =>
    binding.isFromServer()
      ? spreadable(revealer.entranceProps(merged as Options, revealer.isGroup))
      : {},
  );
  // The one effect that tells when a tree is removed while Activity hides it.
  useInsertionEffect(() => () => later(binding.settle), [binding]);
  return {
    ...binding.controls,
    entrance,
    get state() {
      return binding.read();
    },
  };
}
