import {
  applies,
  differences,
  effectFor,
  libraryDefaults,
  type Name,
  parts,
  type Settings,
  type Value,
} from './settings.ts';

type Option = [Name, Value | Record<string, string | number>];

/** What each language has to say. */
interface Recipe {
  options: Option[];
  /** What follows a package's name in the import. */
  entry: string;
  /** The call of `spring()`, if there is one. */
  spring: string | undefined;
}

const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const indented = (text: string, indent: string): string => text.replace(/^/gm, indent);

function literal(value: Option[1]): string {
  if (typeof value !== 'object') return typeof value === 'string' ? `'${value}'` : `${value}`;
  const pairs = Object.entries(value).map(([name, part]) => `${name}: ${literal(part)}`);
  return `{ ${pairs.join(', ')} }`;
}

function objectLiteral({ options, spring }: Recipe, indent: string): string {
  const lines = options.map(([name, value]) => `${name}: ${literal(value)}`);
  if (spring) lines.push(`...${spring}`);
  return `{\n${lines.map((line) => `${indent}  ${line},\n`).join('')}${indent}}`;
}

function attribute([name, value]: Option): string {
  const quoted = typeof value === 'object' ? `'${JSON.stringify(value)}'` : `"${value}"`;
  return `data-reveal${name === 'effect' ? '' : `-${kebab(name)}`}=${quoted}`;
}

function prop([name, value]: Option): string {
  if (value === true) return name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${literal(value)}}`;
}

function imports({ entry, spring }: Recipe, name: string, from: string, indent = ''): string {
  const lines = [`import { ${name} } from '@sightline/${from}${entry}';`];
  if (spring) lines.push("import { spring } from '@sightline/core/spring';");
  return indented(lines.join('\n'), indent);
}

/** The element that the `anchor` option names, if it is set. */
const marker = ({ options }: Recipe, indent = ''): string =>
  options.some(([name]) => name === 'anchor') ? `\n${indent}<hr id="marker" />` : '';

function reactGroup(recipe: Recipe): string {
  const props = recipe.options.map(prop);
  if (recipe.spring) props.push(`{...${recipe.spring}}`);
  const group = `<RevealGroup
  ${props.join('\n  ')}
>
  {cards.map((card) => (
    <article key={card}>{card}</article>
  ))}
</RevealGroup>`;
  return marker(recipe) ? `<>\n${indented(group + marker(recipe), '  ')}\n</>` : group;
}

const writers = {
  HTML: (recipe: Recipe) => `<div
  data-reveal-group
  ${recipe.options.map(attribute).join('\n  ')}
>
  <article>One</article>
  <article>Two</article>
</div>${marker(recipe)}

<script type="module">
${imports(recipe, 'scan', 'core', '  ')}
  scan(${recipe.spring ? `document, ${recipe.spring}` : ''});
</script>`,

  React: (recipe: Recipe) => `${imports(recipe, 'RevealGroup', 'react')}

export function Cards({ cards }) {
  return (
${indented(reactGroup(recipe), '    ')}
  );
}`,

  Vue: (recipe: Recipe) => `<script setup>
${imports(recipe, 'vReveal', 'vue')}

defineProps(['cards']);
const options = ${objectLiteral(recipe, '')};
</script>

<template>
  <article v-for="card in cards" :key="card" v-reveal="options">
    {{ card }}
  </article>${marker(recipe, '  ')}
</template>`,

  Svelte: (recipe: Recipe) => `<script>
${imports(recipe, 'reveal', 'svelte', '  ')}

  let { cards } = $props();
  const options = ${objectLiteral(recipe, '  ')};
</script>

{#each cards as card (card)}
  <article use:reveal={options}>{card}</article>
{/each}${marker(recipe)}`,
};

export type Language = keyof typeof writers;
export const languages = Object.keys(writers) as Language[];

const MINI_OPTIONS: Name[] = [
  'duration',
  'delay',
  'distance',
  'stagger',
  'initial',
  'offset',
  'threshold',
  'once',
  'disabled',
];

/** Whether the small entry has an option. Of the easings, it knows those that CSS has. */
const fitsMini = ([name, value]: Option): boolean =>
  name === 'easing' ? /^(linear|ease(-in)?(-out)?)$/.test(`${value}`) : MINI_OPTIONS.includes(name);

/** Code for the settings: the effect, and whatever else matters and is not a default. */
export function snippet(language: Language, settings: Settings): string {
  const { easing, bounce, duration } = settings;
  const spring = easing === 'spring' ? `spring(${literal({ bounce, duration })})` : undefined;
  const saidElsewhere: Name[] = ['effect', ...parts];
  if (spring) saidElsewhere.push('easing', 'duration');
  const others = differences(settings, libraryDefaults).filter(
    ([name]) => !saidElsewhere.includes(name) && applies(name, settings),
  );
  return writers[language]({
    options: [['effect', effectFor(settings)], ...others],
    entry: others.every(fitsMini) ? '/mini' : '',
    spring,
  });
}
