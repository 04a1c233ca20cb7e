import { reveal } from '@sightline/core';
import { debug } from '@sightline/core/debug';
import { artworkUrl } from '../shell/artwork.ts';
import { byId, html } from './dom.ts';
import { optionsFor, type Settings } from './settings.ts';
import { createTrace } from './statechart/trace.ts';
import { createStatechart } from './statechart/view.ts';

const cardCount = 21;
// In the third row, which starts just short of the line.
const firstWatched = 8;

function createCard(number: number, settings: Settings, changed: () => void) {
  // The extra step for each row keeps a palette from repeating down a column.
  const picture = html('img', {
    src: artworkUrl(39 + number + Math.ceil(number / 6) * 2),
    alt: '',
  });
  const sample = html('div', { class: 'sample' }, picture, html('span', {}, `Card ${number}`));
  const slot = html('div', { class: 'slot', 'data-number': number });
  const { trace, inspect } = createTrace(changed);
  const start = (current: Settings) =>
    reveal(sample, { ...optionsFor(current), root: byId('scroller'), inspect });
  // Before it is on the page, so that it cannot have been painted.
  const handle = start(settings);
  // Cards with a call each stagger only as siblings, so they lie over their slots, not in them.
  byId('samples').append(sample);
  byId('slots').append(slot);
  return { slot, trace, handle, start, paused: false };
}

/** Fills the stage with cards, and ties one of them at a time to the statechart. */
export function createStage(settings: Settings): { update(next: Settings): void; replay(): void } {
  const light = createStatechart();
  let current = settings;
  let startedWith = settings.initial;
  const picker = byId<HTMLSelectElement>('watched');
  const cards = Array.from({ length: cardCount }, (_, index) =>
    createCard(index + 1, settings, () => index === picker.selectedIndex && showWatched()),
  );
  const watched = () => cards[picker.selectedIndex] as (typeof cards)[number];

  function showWatched(): void {
    for (const card of cards) card.slot.classList.toggle('watched', card === watched());
    byId('pause').replaceChildren(html('code', {}, watched().paused ? 'resume()' : 'pause()'));
    light(watched().trace);
  }

  function watch(index: number): void {
    picker.selectedIndex = index;
    showWatched();
  }

  for (const [index, { slot }] of cards.entries()) {
    picker.append(new Option(`Card ${index + 1}`));
    slot.addEventListener('click', () => watch(index));
  }
  picker.addEventListener('change', showWatched);
  byId('show').addEventListener('click', () => watched().handle.show());
  byId('reset').addEventListener('click', () => watched().handle.reset());
  byId('pause').addEventListener('click', () => {
    const card = watched();
    card.paused = !card.paused;
    card.handle[card.paused ? 'pause' : 'resume']();
    showWatched();
  });

  function showMarker(): void {
    byId('marker').hidden = current.anchor === 'none';
  }

  /** `initial` has its say only when a call starts, so a change of it needs new calls. */
  function restart(): void {
    startedWith = current.initial;
    for (const card of cards) {
      card.handle.destroy();
      card.handle = card.start(current);
      if (card.paused) card.handle.pause();
    }
  }

  watch(firstWatched - 1);
  showMarker();
  debug(byId('scroller'));

  return {
    update(next) {
      current = next;
      showMarker();
      for (const { handle } of cards) handle.update(optionsFor(next));
    },
    replay() {
      if (current.initial !== startedWith) restart();
      else for (const { handle } of cards) handle.reset();
    },
  };
}
