import { track } from '@sightline/core';

for (const item of document.querySelectorAll('.item')) {
  track(item, { onProgress: (_, { progress }) => Object.assign(item, { progress }) });
}
