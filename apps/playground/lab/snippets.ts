import {
  applies,
  differences,
  libraryDefaults,
  type Name,
  type Settings,
  type Value,
} from './settings.ts';

type Options = [Name, Value][];

const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const indented = (text: string, indent: string): string => text.replace(/^/gm, indent);

function objectLiteral(options: Options, indent: string): string {
  const lines = options.map(
    ([name, value]) => `${indent}  ${name}: ${typeof value === 'string' ? `'${value}'` : value},\n`,
  );
  return `{\n${lines.join('')}${indent}}`;
}

function attribute([name, value]: Options[number]): string {
  return `data-reveal${name === 'effect' ? '' : `-${kebab(name)}`}="${value}"`;
}

function prop([name, value]: Options[number]): string {
  if (value === true) return name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${value}}`;
}

/** The element that the `anchor` option names, if it is set. */
const marker = (options: Options, indent = ''): string =>
  options.some(([name]) => name === 'anchor') ? `\n${indent}<hr id="marker" />` : '';

function reactGroup(options: Options): string {
  const group = `<RevealGroup
  ${options.map(prop).join('\n  ')}
>
  {cards.map((card) => (
    <article key={card}>{card}</article>
  ))}
</RevealGroup>`;
  return marker(options) ? `<>\n${indented(group + marker(options), '  ')}\n</>` : group;
}

const writers = {
  HTML: (options: Options, entry: string) => `<div
  data-reveal-group
  ${options.map(attribute).join('\n  ')}
>
  <article>One</article>
  <article>Two</article>
</div>${marker(options)}

<script type="module">
  import { scan } from '@sightline/core${entry}';
  scan();
</script>`,

  React: (
    options: Options,
    entry: string,
  ) => `import { RevealGroup } from '@sightline/react${entry}';

export function Cards({ cards }) {
  return (
${indented(reactGroup(options), '    ')}
  );
}`,

  Vue: (options: Options, entry: string) => `<script setup>
import { vReveal } from '@sightline/vue${entry}';

defineProps(['cards']);
const options = ${objectLiteral(options, '')};
</script>

<template>
  <article v-for="card in cards" :key="card" v-reveal="options">
    {{ card }}
  </article>${marker(options, '  ')}
</template>`,

  Svelte: (options: Options, entry: string) => `<script>
  import { reveal } from '@sightline/svelte${entry}';

  let { cards } = $props();
  const options = ${objectLiteral(options, '  ')};
</script>

{#each cards as card (card)}
  <article use:reveal={options}>{card}</article>
{/each}${marker(options)}`,
};

export type Language = keyof typeof writers;
export const languages = Object.keys(writers) as Language[];

const MINI_OPTIONS: Name[] = [
  'duration',
  'delay',
  'distance',
  'stagger',
  'initial',
  'once',
  'disabled',
];

/** Whether the small entry has an option. Of the easings, it knows those that CSS has. */
const fitsMini = ([name, value]: Options[number]): boolean =>
  name === 'easing' ? /^(linear|ease(-in)?(-out)?)$/.test(`${value}`) : MINI_OPTIONS.includes(name);

/** Code for the settings: the effect, and whatever else matters and is not a default. */
export function snippet(language: Language, settings: Settings): string {
  const others = differences(settings, libraryDefaults).filter(
    ([name]) => name !== 'effect' && applies(name, settings),
  );
  const entry = others.every(fitsMini) ? '/mini' : '';
  return writers[language]([['effect', settings.effect], ...others], entry);
}
