import { artworkUrl } from '../shell/artwork.ts';

const names = ['Dawn', 'Frost', 'Dusk', 'Noon', 'Midnight', 'Thaw'];

export const cover = artworkUrl(14);

const views: { id: number; name: string; src: string }[] = [];

/** Each picture is drawn once, however often a component renders. */
export function viewsUpTo(count: number): typeof views {
  for (let id = views.length; id < count; id++) {
    views.push({
      id,
      name: `${names[id % names.length]}, mile ${id + 1}`,
      src: artworkUrl(30 + id),
    });
  }
  return views.slice(0, count);
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
