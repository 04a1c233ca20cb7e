import { fragmentOf, leadsTo } from './fragment';
import { isLink } from './links';
import type { Section } from './measure';

/**
 * Keeps the target that a link or the address names active, wherever the line is. While the page
 * travels to a clicked one, it holds whatever happens. After that it holds while it is on screen,
 * until the reader scrolls away from it. Returns a function to ask on each frame.
 */
export function watchDestination(
  changed: () => void,
  listening: AddEventListenerOptions,
): (sections: Section[], offset: number, resting: boolean) => Section | undefined {
  let fragment = fragmentOf(location);
  let phase: 'travelling' | 'settled' = 'settled';
  let lastOffset = NaN;

  function headFor(named: string, next: typeof phase): void {
    fragment = named;
    phase = next;
    lastOffset = NaN;
    changed();
  }

  function onClick(event: MouseEvent): void {
    const link = event.composedPath().find(isLink);
    const named = link && fragmentOf(link);
    // With these keys the link opens somewhere else.
    if (named && !(event.ctrlKey || event.metaKey || event.shiftKey)) headFor(named, 'travelling');
  }

  function onHashChange(): void {
    const named = fragmentOf(location);
    if (named !== fragment) headFor(named, 'settled');
  }

  function onInterrupt(): void {
    phase = 'settled';
  }

  addEventListener('click', onClick, listening);
  addEventListener('hashchange', onHashChange, listening);
  addEventListener('wheel', onInterrupt, listening);
  addEventListener('touchmove', onInterrupt, listening);

  return (sections, offset, resting) => {
    const section = fragment && sections.find(({ element }) => leadsTo(fragment, element));
    if (!section) return undefined;
    const distance = Math.abs(offset - section.landing);
    const leaving = distance > 1 && distance > Math.abs(lastOffset - section.landing);
    const onScreen = section.showsAt(offset);
    lastOffset = offset;
    if (resting) phase = 'settled';
    if (phase === 'travelling') return section;
    if (leaving || (resting && !onScreen)) fragment = '';
    return fragment && onScreen ? section : undefined;
  };
}
