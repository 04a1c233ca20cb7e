import type { PresetName, RevealHandle, RevealState } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import type { AnyRevealHandle, EntranceProps, Start } from '../../shared/core';
import { withoutMotion } from '../../shared/motion-props';
import {
  type AnyRevealOptions,
  type Entrance,
  optionsOf,
  type Shorthand,
} from '../../shared/reveal';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

/** An effect's name, options, or `false` to show the element without motion. */
type RevealValue<Options> = PresetName | (string & {}) | Options | boolean | null;

type RevealEvents = EventAttributes<`reveal${'enter' | 'leave' | 'start' | 'finish' | 'reset'}`>;

export type RevealDirective<Options> = Directive<RevealValue<Options>, RevealEvents>;

export type RevealStoreOf<Options> = RevealDirective<Options> &
  Readable<RevealState> &
  Pick<RevealHandle, 'show' | 'reset' | 'pause' | 'resume'>;

const CALLBACKS = ['onEnter', 'onLeave', 'onStart', 'onFinish', 'onReset'] as const;

/** The options that hold callbacks. The reading, which differs between entries, is only passed on. */
type Callbacks = {
  [Name in (typeof CALLBACKS)[number]]?: ((element: Element, reading: never) => void) | undefined;
} & { media?: Record<string, Callbacks> | undefined };

type AnyOptions = AnyRevealOptions & Callbacks;

type StartReveal<Options> = Start<Options | Shorthand, AnyRevealHandle<Options | Shorthand>>;

/** Has each callback send its event too. Under `media`, that goes for those that replace one. */
function withEvents<Options extends AnyOptions>(options: Options, isOverride?: boolean): Options {
  const sending: Callbacks = {};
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
  return { ...options, ...sending };
}

/** `watch` gets each handle, and returns what to do when that ends. */
export const createRevealDirective = <Options extends AnyOptions>(
  start: StartReveal<Options>,
  watch?: (handle: AnyRevealHandle<Options | Shorthand>) => () => void,
): RevealDirective<Options> =>
  createDirective((element, value): Bound<RevealValue<Options>> => {
    const { handle, update, destroy } = bind(
      'reveal',
      element,
      optionsOf<Options>(value),
      start,
      (given) => withEvents(withoutMotion(given, element)),
    );
    const unwatch = watch?.(handle);
    return {
      update: (next) => update(optionsOf<Options>(next)),
      destroy() {
        unwatch?.();
        destroy();
      },
    };
  });

export function createRevealStore<Options extends AnyOptions>(
  start: StartReveal<Options>,
): RevealStoreOf<Options> {
  const { subscribe, set } = writable<RevealState>('shown');
  let current: AnyRevealHandle<Options | Shorthand> | undefined;
  let isPaused = false;
  const publish = (): void => set(current?.state ?? 'shown');

  const directive = createRevealDirective<Options>(start, (handle) => {
    current = handle;
    if (isPaused) handle.pause?.();
    handle.subscribe(publish);
    publish();
    return () => {
      if (current === handle) current = undefined;
      publish();
    };
  });

  function hold(paused: boolean): void {
    isPaused = paused;
    current?.[paused ? 'pause' : 'resume']?.();
  }

  return Object.assign(directive, {
    subscribe,
    show: () => current?.show(),
    reset: () => current?.reset(),
    pause: () => hold(true),
    resume: () => hold(false),
  });
}

/** An entrance as Svelte spreads it: its `style` is text. */
export function toAttributes({ attributes, style }: EntranceProps): Entrance<string> {
  const declarations = Object.entries(style).map(([name, value]) => `${name}: ${value};`);
  return declarations.length ? { ...attributes, style: declarations.join(' ') } : attributes;
}
