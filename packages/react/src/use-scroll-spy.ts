import { type SpyHandle, type SpyOptions, spy } from '@sightline/core/spy';
import { type RefObject, useState } from 'react';
import { call, exposeBadCallbacks } from '../../shared/callbacks';
import { useCommitEffect } from './binding';
import { isRef, isSame } from './options';
import { createStore, useStore } from './store';

type MaybeRef<Value> = Value | null | undefined | RefObject<Value | null | undefined>;

/** A selector, an element or a list of them. An element or a list may be a ref object. */
export type ScrollSpyTargets = string | MaybeRef<Element | ArrayLike<MaybeRef<Element>>>;

export interface UseScrollSpyOptions extends Omit<SpyOptions, 'links'> {
  /** Links, or elements that hold them. Those that lead to the active target get `aria-current`. */
  links?: ScrollSpyTargets;
}

/** A value causes renders only once you have read it. */
export type UseScrollSpyResult = Pick<SpyHandle, 'active' | 'index' | 'progress'>;

const NONE: UseScrollSpyResult = { active: undefined, index: -1, progress: 0 };

/** A form is no ref, even if it has a field named `current`. */
const unwrap = (value: unknown): unknown =>
  isRef(value) && !('nodeType' in value) ? value.current : value;

function listOf(targets: ScrollSpyTargets): unknown[] {
  const value = unwrap(targets);
  const isList = typeof value === 'object' && value && 'length' in value && !('nodeType' in value);
  return isList ? Array.from(value as ArrayLike<unknown>, unwrap) : [value];
}

/** Stands for the latest targets. Core reads it again as the page changes, so refs may fill late. */
const liveList = (latest: () => ScrollSpyTargets): Iterable<Element> => ({
  [Symbol.iterator]: () => (listOf(latest()) as Element[]).values(),
});

function createSpyBinding() {
  const store = createStore(NONE);
  let targets: ScrollSpyTargets;
  let options: UseScrollSpyOptions;
  let handle: SpyHandle | undefined;
  let source: string | Iterable<Element> | undefined;
  let applied: unknown[] = [];
  const liveTargets = liveList(() => targets);
  const liveLinks = liveList(() => options.links);

  function publish(): void {
    const { active, index, progress } = handle ?? NONE;
    store.publish({ active, index, progress });
  }

  function onChange(element: Element | undefined, index: number): void {
    publish();
    call(options.onChange, element, index);
  }

  function onProgress(element: Element, index: number, progress: number): void {
    publish();
    call(options.onProgress, element, index, progress);
  }

  function stop(): void {
    handle?.destroy();
    handle = undefined;
    publish();
  }

  function commit(nextTargets: ScrollSpyTargets, nextOptions: UseScrollSpyOptions): void {
    targets = nextTargets;
    options = nextOptions;
    const wanted = typeof targets === 'string' ? targets : liveTargets;
    if (wanted !== source) stop();
    source = wanted;

    // An update measures the page again, and a component that reads `progress` renders each frame.
    const inputs = [options.line, ...listOf(targets), ...listOf(options.links)];
    if (handle && isSame(inputs, applied)) return;
    applied = inputs;

    const links = typeof options.links === 'string' ? options.links : liveLinks;
    const adapted = { ...options, links, onChange, onProgress };
    if (handle) handle.update(() => adapted);
    else handle = spy(source, adapted);
    if (__DEV__) exposeBadCallbacks<SpyOptions>(handle, { ...options, links }, adapted);
  }

  return { store, commit, stop };
}

/** Reports which one of some targets the reader is at. With `links` or callbacks alone it never renders. */
export function useScrollSpy(
  targets: ScrollSpyTargets,
  options: UseScrollSpyOptions = {},
): UseScrollSpyResult {
  const [{ store, commit, stop }] = useState(createSpyBinding);
  useCommitEffect(() => commit(targets, options));
  useCommitEffect(() => stop, [stop]);
  const read = useStore(store);
  return {
    get active() {
      return read('active');
    },
    get index() {
      return read('index');
    },
    get progress() {
      return read('progress');
    },
  };
}
