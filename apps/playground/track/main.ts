import { scrollTick, track } from '@sightline/core';
import { byId, html } from '../lab/dom.ts';
import { meter } from '../meter/meter.ts';
import { artworkUrl } from '../shell/artwork.ts';

function show(id: string, text: string): void {
  byId(id).textContent = text;
}

const plot = meter(byId('meter'));
track(byId('picture'), {
  cssVariable: true,
  onEnter: () => show('event', 'enter'),
  onLeave: () => show('event', 'leave'),
  onProgress(element, reading) {
    plot(element, reading);
    show('in-view', reading.inView ? 'yes' : 'no');
    show('direction', reading.direction.vertical ?? '–');
  },
});

const strip = byId('strip');
for (let index = 0; index < 10; index++) {
  const image = html('img', { src: artworkUrl(index + 12), width: 1200, height: 800, alt: '' });
  const slide = html('figure', {}, image, html('div', { class: 'gauge' }));
  strip.append(slide);
  const handle = track(slide, { axis: 'x', cssVariable: true });
  if (index === 4) {
    slide.classList.add('plotted');
    handle.update({ onProgress: meter(byId('strip-meter')) });
  }
}

byId('rtl').addEventListener('change', ({ target }) => {
  strip.dir = (target as HTMLInputElement).checked ? 'rtl' : 'ltr';
  // Turning the strip round moves its pictures without scrolling or resizing anything.
  scrollTick();
});
