import type { Engine } from '../item';

export const EFFECT = 'data-reveal';
export const GROUP = 'data-reveal-group';
export const SELECT = 'data-reveal-select';

/** Any `data-reveal-` attribute but a group's mark, and what Sightline itself writes. */
const OPTION = /^data-reveal-(?!(group|state|probe|text)$)/;

/** Every attribute whose change matters. */
export const watchedAttributes = ({ attributeNames }: Engine): string[] => [
  EFFECT,
  GROUP,
  ...attributeNames.map((name) => `data-reveal-${name}`),
];

/** The options that an element's attributes give as text, over those of its group. */
export function markupOptions(
  { optionFor }: Engine,
  element: Element,
  group: Element | undefined,
): Record<string, string> {
  const options: Record<string, string> = {};
  const read = (from: Element | undefined, naming: string): void => {
    for (const { name, value } of from?.attributes ?? []) {
      const text = value.trim();
      // JSX writes a bare attribute as "true".
      if (name === naming && !/^(true|)$/i.test(text)) options.effect = text;
      const key = name.replace(OPTION, '');
      // An empty attribute turns a switch on, and leaves any other option unset.
      const isSet = text || /once|exit|disabled/.test(key);
      if (key !== name && isSet) options[optionFor?.(key) ?? key] = text;
    }
  };
  read(group, EFFECT);
  read(group, GROUP);
  read(element, EFFECT);
  return options;
}
