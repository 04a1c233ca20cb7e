import type { Engine } from '../item';

const EFFECT = 'data-reveal';
const GROUP = 'data-reveal-group';

/** Any `data-reveal-` attribute but a group's mark, and what Sightline itself writes. */
const OPTION = /^data-reveal-(?!(group|state|probe|text)$)/;

/** Every attribute whose change matters. */
export const watchedAttributes = ({ attributeNames }: Engine): string[] => [
  EFFECT,
  GROUP,
  ...attributeNames.map((name) => `data-reveal-${name}`),
];

export const groupAround = ({ parentElement }: Element): Element | undefined =>
  parentElement?.hasAttribute(GROUP) ? parentElement : undefined;

/** The options that an element's attributes give as text, over those of any group around it. */
export function markupOptions({ optionFor }: Engine, element: Element): Record<string, string> {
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
  read(groupAround(element), EFFECT);
  read(groupAround(element), GROUP);
  read(element, EFFECT);
  return options;
}
