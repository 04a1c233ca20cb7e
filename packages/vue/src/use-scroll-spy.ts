import { type SpyHandle, type SpyOptions, type SpyTargets, spy } from '@sightline/core/spy';
import {
  computed,
  getCurrentScope,
  type MaybeRefOrGetter,
  onScopeDispose,
  type Ref,
  shallowRef,
  toValue,
  watchPostEffect,
} from 'vue';
import { call, exposeBadCallbacks } from '../../shared/callbacks';
import { type ReactiveOptions, resolve } from './options';
import { elementOf, type MaybeTarget } from './target';

/** A selector, elements, or an array of targets such as a `v-for` ref holds. */
export type ScrollSpyTargets = MaybeRefOrGetter<SpyTargets | readonly MaybeTarget[]>;

export type UseScrollSpyOptions = ReactiveOptions<SpyOptions>;

export interface UseScrollSpyResult {
  /** The active target; `undefined` above the first, and until the first frame. */
  active: Readonly<Ref<Element | undefined>>;
  /** The active target's place among the targets, or -1. */
  index: Readonly<Ref<number>>;
  /** From 0 as the active target takes over, to 1 as the next one does. */
  progress: Readonly<Ref<number>>;
  /** Stops for good. Unmounting does so by itself. */
  stop(): void;
}

/** Reading an array here, in the watcher, is what makes its items reactive. */
const unwrap = (value: unknown): SpyTargets =>
  (Array.isArray(value) ? value.map(elementOf) : value) as SpyTargets;

const isList = (value: SpyTargets): value is Iterable<Element> =>
  typeof value === 'object' && !!value && !('nodeType' in value) && Symbol.iterator in value;

/** Reports which one of some targets the reader is at. Only what reads a value renders. */
export function useScrollSpy(
  targets: ScrollSpyTargets,
  options?: UseScrollSpyOptions,
): UseScrollSpyResult {
  const place = shallowRef<Pick<SpyHandle, 'active' | 'index' | 'progress'>>();
  let handle: SpyHandle | undefined;
  let source: SpyTargets;
  let list: Iterable<Element> = [];
  // Core reads this again on each update, so a new list does not start the spy afresh.
  const liveList = { [Symbol.iterator]: () => list[Symbol.iterator]() };

  function publish(): void {
    place.value = handle && { ...handle };
  }

  function release(): void {
    handle?.destroy();
    handle = undefined;
    publish();
  }

  const stopWatching = watchPostEffect(() => {
    if (typeof document === 'undefined') return;
    const found = unwrap(toValue(targets));
    // An iterator can be read only once.
    if (isList(found)) list = 'next' in found ? [...found] : found;
    const wanted = isList(found) ? liveList : found;
    if (wanted !== source) release();
    source = wanted;

    const given = resolve<SpyOptions>([options]) ?? {};
    const adapted: SpyOptions = {
      ...given,
      links: unwrap(given.links),
      onChange(...args) {
        publish();
        call(given.onChange, ...args);
      },
      onProgress(...args) {
        publish();
        call(given.onProgress, ...args);
      },
    };
    if (handle) handle.update(() => adapted);
    else handle = spy(source, adapted);
    exposeBadCallbacks(handle, given, adapted);
  });
  if (getCurrentScope()) onScopeDispose(release);

  return {
    active: computed(() => place.value?.active),
    index: computed(() => place.value?.index ?? -1),
    progress: computed(() => place.value?.progress ?? 0),
    stop() {
      stopWatching();
      release();
    },
  };
}
