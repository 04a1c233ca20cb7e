import { type SpyHandle, type SpyOptions, type SpyTargets, spy } from '@sightline/core/spy';
import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  type MaybeRefOrGetter,
  onActivated,
  onDeactivated,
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

const isList = (value: SpyTargets): value is Iterable<Element> =>
  typeof value === 'object' && !!value && !('nodeType' in value) && Symbol.iterator in value;

/** What each iterator held. It can be read only once, and a spy may start more than once. */
const drained = new WeakMap<object, Element[]>();

/** Reading an array here, in the watcher, is what makes its items reactive. */
function unwrap(value: unknown): SpyTargets {
  const given = (Array.isArray(value) ? value.map(elementOf) : value) as SpyTargets;
  if (!isList(given) || !('next' in given)) return given;
  if (!drained.has(given)) drained.set(given, [...given]);
  return drained.get(given);
}

/** Whether `<KeepAlive>` has put the calling component away. */
function useIsPutAway(): Ref<boolean> {
  const isPutAway = shallowRef(false);
  const instance = getCurrentInstance();
  if (!instance) return isPutAway;
  // One that mounts inside a page that is already away is told nothing.
  for (let above = instance.parent; above; above = above.parent) {
    if (above.isDeactivated) isPutAway.value = true;
  }
  onDeactivated(() => {
    isPutAway.value = true;
  });
  onActivated(() => {
    isPutAway.value = false;
  });
  return isPutAway;
}

/** Reports which one of some targets the reader is at. Only what reads a value renders. */
export function useScrollSpy(
  targets: ScrollSpyTargets,
  options?: UseScrollSpyOptions,
): UseScrollSpyResult {
  const place = shallowRef<Pick<SpyHandle, 'active' | 'index' | 'progress'>>();
  const isPutAway = useIsPutAway();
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
    // A selector would match the page that has taken this one's place.
    if (isPutAway.value) return release();
    const found = unwrap(toValue(targets));
    if (isList(found)) list = found;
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
    if (__DEV__) exposeBadCallbacks(handle, given, adapted);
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
