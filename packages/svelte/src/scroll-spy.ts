import { type SpyHandle, type SpyOptions, type SpyTargets, spy } from '@sightline/core/spy';
import { type Readable, writable } from 'svelte/store';
import { call, exposeBadCallbacks } from '../../shared/callbacks';
import { type Bound, createDirective, type Directive } from './action';

/** `links` is the action's own element unless you set it. */
export interface ScrollSpyOptions extends SpyOptions {
  /** A selector, or elements. A list may have gaps, as `bind:this` leaves them. */
  targets?: SpyTargets | readonly (Element | null | undefined)[];
}

/** A selector for the targets, or options. */
type ScrollSpyInput = string | ScrollSpyOptions;

export type ScrollSpyValue = Pick<SpyHandle, 'active' | 'index' | 'progress'>;

export type ScrollSpyStore = Directive<ScrollSpyInput> & Readable<ScrollSpyValue>;

const NONE: ScrollSpyValue = { active: undefined, index: -1, progress: 0 };

const optionsOf = (input: ScrollSpyInput | undefined): ScrollSpyOptions | undefined =>
  typeof input === 'string' ? { targets: input } : input;

const isList = (value: unknown): value is Iterable<Element> =>
  typeof value === 'object' && !!value && !('nodeType' in value) && Symbol.iterator in value;

function bindSpy(
  element: Element,
  initial: ScrollSpyInput | undefined,
  base?: ScrollSpyOptions,
  set?: (value: ScrollSpyValue) => void,
): Bound<ScrollSpyInput> {
  let handle: SpyHandle | undefined;
  let source: SpyTargets;
  let list: Iterable<Element> = [];
  // Core reads this again on each update, so a new list does not start the spy afresh.
  const liveList = { [Symbol.iterator]: () => list[Symbol.iterator]() };

  function publish(): void {
    const { active, index, progress } = handle ?? NONE;
    set?.({ active, index, progress });
  }

  function destroy(): void {
    if (!handle) return;
    handle.destroy();
    handle = undefined;
    publish();
  }

  function update(input: ScrollSpyInput | undefined): void {
    const { targets, links = element, ...given } = { ...base, ...optionsOf(input) };
    // An iterator can be read only once.
    if (isList(targets)) list = 'next' in targets ? [...targets] : targets;
    const wanted = isList(targets) ? liveList : (targets as SpyTargets);
    if (wanted !== source) destroy();
    source = wanted;

    const adapted: SpyOptions = {
      ...given,
      links,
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
    if (__DEV__) exposeBadCallbacks<SpyOptions>(handle, given, adapted);
  }

  update(initial);
  return { update, destroy };
}

/** Sets `aria-current` on the element's link to the target that the reader is at. */
export const scrollSpy: Directive<ScrollSpyInput> = /* @__PURE__ */ createDirective(bindSpy);

/** Makes a `scrollSpy` directive that is also a store. Options given to the directive go over these. */
export function createScrollSpy(base?: ScrollSpyInput): ScrollSpyStore {
  const { subscribe, set } = writable(NONE);
  const directive: Directive<ScrollSpyInput> = createDirective((element, input) =>
    bindSpy(element, input, optionsOf(base), set),
  );
  return Object.assign(directive, { subscribe });
}
