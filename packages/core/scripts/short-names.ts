import type { Options } from 'tsup';

/**
 * Properties of Sightline's own records, which no user, adapter or browser API sees. A bundler
 * cannot know that, so the build shortens them. Copies of the package read each other's items:
 * add names at the end only.
 */
const INTERNAL = [
  'element',
  'items',
  'engine',
  'command',
  'optionsOf',
  'groupOf',
  'onState',
  'isFresh',
  'optionNames',
  'attributeNames',
  'optionFor',
  'warnUnknown',
  'syncPause',
  'hasBadOption',
  'bySize',
  'mirrors',
  'styles',
  'rotateX',
  'rotateY',
  'check',
  'want',
  'run',
  'options',
  'settings',
  'holders',
  'showsAt',
  'landing',
  'movers',
  'glyphs',
];

export const shortenNames: Options['esbuildOptions'] = (options) => {
  const letters = 'etnoriasclpdumghbvwkjqzABCDEF';
  options.mangleProps = new RegExp(`^(${INTERNAL.join('|')})$`);
  options.mangleCache = Object.fromEntries(
    INTERNAL.map((name, index) => [name, letters.charAt(index)]),
  );
};
