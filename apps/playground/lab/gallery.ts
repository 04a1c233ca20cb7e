import { type PresetName, reveal } from '@sightline/core';
import { artworkUrl } from '../shell/artwork.ts';
import { byId, html } from './dom.ts';
import { effectNames, families } from './effects.ts';

function createTile(effect: PresetName, choose: (effect: PresetName) => void): HTMLElement {
  const index = effectNames.indexOf(effect);
  const picture = html('img', { src: artworkUrl(100 + index + Math.floor(index / 6)), alt: '' });
  const ghost = html('span', { class: 'ghost' });
  const frame = html('span', { class: 'frame' }, ghost, picture);
  const tile = html('button', { class: 'tile', type: 'button', value: effect }, frame, effect);
  const handle = reveal(picture, {
    effect,
    duration: 800,
    distance: 16,
    offset: 40,
    stagger: 50,
    once: false,
  });

  // Leaves an outline where the effect began, read from the animation itself.
  handle.subscribe((state) => {
    if (state !== 'animating') return;
    requestAnimationFrame(() => {
      const frames = picture
        .getAnimations()
        .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes());
      const start = frames.find(({ transform }) => transform);
      if (start) ghost.style.transform = `${start.transform}`;
    });
  });

  const replay = (): void => {
    if (handle.state === 'shown') handle.reset();
  };
  tile.addEventListener('pointerenter', replay);
  tile.addEventListener('focus', replay);
  tile.addEventListener('click', () => choose(effect));
  return tile;
}

/** Builds the gallery, and returns the function that marks the chosen effect in it. */
export function createGallery(choose: (effect: PresetName) => void): (chosen: string) => void {
  const gallery = byId('gallery');
  for (const { title, names } of families) {
    gallery.append(
      html('h3', {}, title),
      html('div', { class: 'tiles' }, ...names.map((name) => createTile(name, choose))),
    );
  }
  return (chosen) => {
    for (const tile of gallery.querySelectorAll('button')) {
      tile.setAttribute('aria-current', `${tile.value === chosen}`);
    }
  };
}
