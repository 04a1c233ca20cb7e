import { reveal, track } from '@sightline/core';
import { type CurtainOptions, curtain } from '@sightline/core/curtain';
import { byId, html } from '../lab/dom.ts';
import { meter } from '../meter/meter.ts';
import { artworkUrl, seededRandom } from '../shell/artwork.ts';

/** The light in each of the artwork's palettes. */
const lights = ['Sunrise', 'Clear morning', 'Dusk', 'Noon haze', 'Moonlight', 'After rain'];
const heights = [800, 1000, 1200, 1500];

const random = seededRandom(3);
for (let seed = 0; seed < 32; seed++) {
  const height = heights[Math.floor(random() * heights.length)] as number;
  const image = html('img', { src: artworkUrl(seed), alt: '', loading: 'lazy' });
  image.style.aspectRatio = `1200 / ${height}`;
  const caption = html(
    'figcaption',
    {},
    `${lights[seed % 6]}`,
    html('span', {}, `No. ${seed + 1}`),
  );
  byId('masonry').append(html('figure', {}, image, caption));
}

const handle = reveal('.masonry figure', { effect: curtain(), delay: [0, 400], threshold: 0.3 });

byId('replay').addEventListener('click', () => handle.reset());
byId('form').addEventListener('change', ({ target }) => {
  const { value } = target as HTMLSelectElement;
  byId('shown-form').textContent = value;
  handle.update({ effect: curtain({ form: value as CurtainOptions['form'] }) });
  handle.reset();
});

track(document.body, { range: 'scroll', onProgress: meter(byId('meter')) });
