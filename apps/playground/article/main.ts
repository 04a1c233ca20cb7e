import { scan } from '@sightline/core';
import { spy } from '@sightline/core/spy';
import { count, text } from '@sightline/core/text';

scan(document, {
  duration: 700,
  easing: 'ease-out-cubic',
  offset: 60,
  effects: { words: text(), lines: text({ by: 'line', effect: 'mask' }), count: count() },
});

spy('.article h2', { links: '.contents' });
