import { byId, html } from '../lab/dom.ts';
import { artworkUrl } from '../shell/artwork.ts';
import { offerWayBack } from './back-to-top.ts';
import { loadFilm } from './film.ts';
import { recede } from './hero.ts';
import { countImpression } from './impressions.ts';
import { fill } from './infinite-list.ts';
import { loadLazily } from './lazy-images.ts';
import { fillAsRead } from './reading-bar.ts';
import { moveSideways } from './sideways.ts';
import { playInView } from './video.ts';

const sources = import.meta.glob<string>(['./*.ts', '!./film.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
for (const code of document.querySelectorAll<HTMLElement>('[data-source]')) {
  code.textContent = sources[`./${code.dataset.source}.ts`] ?? '';
}

function say(id: string, text: string): void {
  byId(id).textContent = text;
}

for (let mile = 1; mile <= 20; mile++) byId('route').append(html('li', {}, `Mile ${mile}`));
fillAsRead(byId('bar'));

recede(byId('cover'), byId('view'));

for (let index = 0; index < 5; index++) {
  const image = html('img', { src: artworkUrl(30 + index), alt: '', width: '1200', height: '800' });
  byId('row').append(html('li', {}, image));
}
moveSideways(byId('gallery'), byId('row'));

const PICTURES = 18;
let loaded = 0;
for (let index = 0; index < PICTURES; index++) {
  const image = html('img', { alt: '', width: '1200', height: '800' });
  image.addEventListener('load', () => say('loaded', `${++loaded} of ${PICTURES} loaded`));
  byId('pictures').append(image);
  loadLazily(image, artworkUrl(50 + index));
}

const ROWS = 60;
fill(byId('rows'), async () => {
  // Stands in for a request.
  await new Promise((resolve) => setTimeout(resolve, 150));
  const from = byId('rows').children.length;
  const length = Math.min(10, ROWS - from);
  say('fetched', length ? `${from + length} rows fetched` : `All ${ROWS} rows fetched`);
  return Array.from({ length }, (_, index) => html('li', {}, `Waymark ${from + index + 1}`));
});

const OFFERS = ['Boots', 'Maps', 'Lanterns', 'Flasks', 'Tents', 'Ropes'];
let counted = 0;
for (const name of OFFERS) {
  const note = html('span', {}, 'Not seen yet');
  const offer = byId('offers').appendChild(html('li', {}, html('strong', {}, name), note));
  countImpression(offer, () => {
    offer.classList.add('seen');
    note.textContent = 'Seen';
    say('counted', `${++counted} of ${OFFERS.length} counted`);
  });
}

const video = byId('film') as HTMLVideoElement;
video.addEventListener('play', () => say('playing', 'Playing'));
video.addEventListener('pause', () => say('playing', 'Paused'));
loadFilm(video);
playInView(video);

offerWayBack(byId('back'), byId('intro'));
