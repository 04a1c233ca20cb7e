import { type PresetName, scrub, track } from '@sightline/core';
import { byId } from '../lab/dom.ts';
import { meter } from '../meter/meter.ts';

scrub(byId('bar'), { scale: ['0 1', '1 1'] }, { range: 'scroll', essential: true });
scrub(byId('drifting'), { translate: ['0 -20%', '0 20%'] }, { subject: byId('frame') });

for (const tile of document.querySelectorAll<HTMLElement>('[data-preset]')) {
  scrub(tile, tile.dataset.preset as PresetName, { distance: 80 });
}

for (const subject of document.querySelectorAll<HTMLElement>('[data-tint]')) {
  const backgroundColor = `var(${subject.dataset.tint})`;
  scrub(document.body, { to: { backgroundColor } }, { subject, range: 'entry' });
}

track(document.documentElement, { range: 'scroll', onProgress: meter(byId('meter')) });

byId('engine').textContent =
  'ViewTimeline' in window
    ? 'This browser has ViewTimeline, so only the plots in the corner need a script as you scroll.'
    : 'This browser has no ViewTimeline, so the scroll sensor is driving them.';
