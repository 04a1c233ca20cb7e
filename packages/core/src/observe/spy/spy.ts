import { isRendered, pageOf } from '../../sensor/geometry';
import { scrollerOf } from '../../sensor/scroll/geometry';
import { safely } from '../../shared/report';
import { applyChange } from '../../shared/update';
import { watchChanges } from './changes';
import { watchDestination } from './destination';
import { markLinks } from './links';
import { measureSections, offsetOf, type Section } from './measure';
import { keepOptions, readElements, readLine, rereadable } from './options';
import { clamp } from './turns';
import type { SpyHandle, SpyOptions, SpyTargets } from './types';

/** A scroller is at rest after this many still frames. A time would run out on a busy page. */
const REST_FRAMES = 15;

/** Reports which one of some targets the reader is at, and how far through it. */
export function spy(targets: SpyTargets, initialOptions: SpyOptions = {}): SpyHandle {
  const handle = {
    active: undefined as Element | undefined,
    index: -1,
    progress: 0,
    update() {},
    destroy() {},
  };
  // There is no layout on a server, or in jsdom.
  if (typeof ResizeObserver !== 'function') return handle;

  const source = rereadable(targets);
  const stopper = new AbortController();
  const { signal } = stopper;
  const listening = { signal, capture: true, passive: true };
  let options = keepOptions(initialOptions);
  let scroller: Element;
  /** `undefined` when they must be measured again. */
  let sections: Section[] | undefined;
  let framesLeft = 0;
  let unmark: (() => void) | undefined;

  function wake(): void {
    if (!framesLeft) requestAnimationFrame(tick);
    framesLeft = REST_FRAMES;
  }

  function invalidate(): void {
    sections = undefined;
    wake();
  }

  function measure(): Section[] {
    const elements = readElements('targets', source);
    const first = elements.find(isRendered) ?? document.documentElement;
    scroller = scrollerOf(first, 'y', undefined) ?? pageOf(first);
    // Scroll events do not leave a shadow root.
    scroller.getRootNode().addEventListener('scroll', wake, listening);
    elements.forEach(watchAround);
    return measureSections(elements, scroller, readLine(options));
  }

  function tick(): void {
    if (signal.aborted) return;
    const resting = !--framesLeft;
    if (!resting) requestAnimationFrame(tick);
    // No observer tells of a transform, so there is one more measurement at rest.
    if (resting) sections = undefined;
    const stale = !sections;
    sections ??= measure();
    const offset = offsetOf(scroller);
    const section =
      destinationIn(sections, offset, resting) ?? sections.findLast(({ start }) => start <= offset);
    const { element, index = -1, start = 0, end = 0 } = section ?? {};
    const progress = element ? clamp((offset - start) / (end - start || 1), 1) : 0;
    const changed = element !== handle.active || index !== handle.index;
    const moved = changed || progress !== handle.progress;

    Object.assign(handle, { active: element, index, progress });
    if (changed || stale) {
      unmark?.();
      unmark = markLinks(readElements('links', options.links), element);
    }
    if (changed) safely(options.onChange, element, index);
    if (moved && element && !signal.aborted) {
      safely(options.onProgress, element, index, progress);
    }
  }

  const destinationIn = watchDestination(wake, listening);
  const watchAround = watchChanges(invalidate, signal);
  addEventListener('resize', invalidate, listening);
  wake();

  return Object.assign(handle, {
    update(change: Parameters<SpyHandle['update']>[0]) {
      options = keepOptions(applyChange(options, change));
      invalidate();
    },
    destroy() {
      stopper.abort();
      unmark?.();
    },
  });
}
