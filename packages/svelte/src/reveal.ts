import type { PresetName, RevealHandle, RevealOptions, RevealState } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

/** An effect's name, options, or `false` to show the element without motion. */
type RevealValue<Options> = PresetName | (string & {}) | Options | boolean | null;

type RevealEvents = EventAttributes<`reveal${'enter' | 'leave' | 'start' | 'finish' | 'reset'}`>;

export type RevealDirective<Options> = Directive<RevealValue<Options>, RevealEvents>;

export type RevealStoreOf<Options> = RevealDirective<Options> &
  Readable<RevealState> &
  Pick<RevealHandle, 'show' | 'reset' | 'pause' | 'resume'>;

/** Core's `reveal` or `revealGroup`, from either entry. */
export type StartReveal = (element: Element, options: RevealOptions) => RevealHandle;

function optionsOf(value: RevealValue<RevealOptions> | undefined): RevealOptions {
  if (typeof value === 'object') return value ?? {};
  return typeof value === 'boolean' ? { disabled: !value || undefined } : { effect: value };
}

const CALLBACKS = ['onEnter', 'onLeave', 'onStart', 'onFinish', 'onReset'] as const;

/** Has each callback send its event too. Under `media`, that goes for those that replace one. */
function withEvents(options: RevealOptions, isOverride?: boolean): RevealOptions {
  const sending = { ...options };
  for (const name of CALLBACKS) {
    if (isOverride && !(name in options)) continue;
    sending[name] = (element, reading) => {
      emit(element, `reveal${name.slice(2).toLowerCase()}`, reading, true);
      call(options[name], element, reading);
    };
  }
  if (typeof options.media === 'object') {
    const queries = Object.entries(options.media ?? {});
    sending.media = Object.fromEntries(
      queries.map(([query, own]) => [query, withEvents({ ...own }, true)]),
    );
  }
  return sending;
}

/** `watch` gets each handle, and returns what to do when that ends. */
export const createRevealDirective = <Options extends RevealOptions>(
  start: StartReveal,
  watch?: (handle: RevealHandle) => () => void,
): RevealDirective<Options> =>
  createDirective((element, value): Bound<RevealValue<Options>> => {
    const { handle, update, destroy } = bind(
      'reveal',
      element,
      optionsOf(value),
      start,
      withEvents,
    );
    const unwatch = watch?.(handle);
    return {
      update: (next) => update(optionsOf(next)),
      destroy() {
        unwatch?.();
        destroy();
      },
    };
  });

export function createRevealStore<Options extends RevealOptions>(
  start: StartReveal,
): RevealStoreOf<Options> {
  const { subscribe, set } = writable<RevealState>('shown');
  let current: RevealHandle | undefined;
  let isPaused = false;
  const publish = (): void => set(current?.state ?? 'shown');

  const directive = createRevealDirective<Options>(start, (handle) => {
    current = handle;
    if (isPaused) handle.pause();
    handle.subscribe(publish);
    publish();
    return () => {
      if (current === handle) current = undefined;
      publish();
    };
  });

  function hold(paused: boolean): void {
    isPaused = paused;
    current?.[paused ? 'pause' : 'resume']();
  }

  return Object.assign(directive, {
    subscribe,
    show: () => current?.show(),
    reset: () => current?.reset(),
    pause: () => hold(true),
    resume: () => hold(false),
  });
}
