import { pageOf } from '../sensor/geometry';
import { scrollerOf } from '../sensor/scroll/geometry';
import { watchLayout } from '../sensor/scroll/layout';
import { parseLength } from '../shared/margin';
import { checkOptions, readOption } from '../shared/option';
import { safely } from '../shared/report';
import { applyChange } from '../shared/update';
import { watchDestination } from './destination';
import { readElements, rereadable } from './elements';
import { markLinks } from './links';
import { measureSections, type Section } from './measure';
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

  const root = document.documentElement;
  const source = rereadable(targets);
  const stopper = new AbortController();
  const listening = { signal: stopper.signal, capture: true, passive: true };
  let options = checkOptions(root, initialOptions);
  let links = rereadable(options.links);
  let scroller = pageOf(root);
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
    const first = elements.find((element) => element.getClientRects().length);
    const line = readOption(root, 'line', options.line, parseLength, 'a length') ?? [0, 25];
    scroller = (first && scrollerOf(first, 'y', undefined)) ?? pageOf(root);
    // Scroll events do not leave a shadow root.
    scroller.getRootNode().addEventListener('scroll', wake, listening);
    for (const element of elements) layout.add(element);
    return measureSections(elements, scroller, line);
  }

  function tick(): void {
    if (stopper.signal.aborted) return;
    const resting = !--framesLeft;
    if (!resting) requestAnimationFrame(tick);
    // No observer tells of a transform, so there is one more measurement at rest.
    const stale = resting || !sections;
    if (stale || !sections) sections = measure();
    const offset = scroller.scrollTop;
    const section =
      destinationIn(sections, scroller, resting) ??
      sections.findLast(({ start }) => start <= offset);
    const { element, index = -1, start = 0, end = 0 } = section ?? {};
    const progress = element ? clamp((offset - start) / (end - start || 1), 1) : 0;
    const changed = element !== handle.active || index !== handle.index;
    const moved = changed || progress !== handle.progress;

    Object.assign(handle, { active: element, index, progress });
    if (changed || stale) {
      unmark?.();
      unmark = markLinks(readElements('links', links), element?.id);
    }
    if (changed) safely(options.onChange, element, index);
    if (moved && element && !stopper.signal.aborted) {
      safely(options.onProgress, element, index, progress);
    }
  }

  const destinationIn = watchDestination(wake, listening);
  const layout = watchLayout(invalidate);
  // Targets and links can turn up anywhere. Text alone matters only if it moves something.
  const additions = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    if (added.some((node) => node.nodeType === 1)) invalidate();
  });
  additions.observe(root, { childList: true, subtree: true });
  addEventListener('resize', invalidate, listening);
  wake();

  return Object.assign(handle, {
    update(change: Parameters<SpyHandle['update']>[0]) {
      options = checkOptions(root, applyChange({ ...options, links }, change));
      links = rereadable(options.links);
      invalidate();
    },
    destroy() {
      stopper.abort();
      layout.stop();
      additions.disconnect();
      unmark?.();
      unmark = undefined;
    },
  });
}
