import { clean } from '../../shared/parse';

const EFFECT = 'data-reveal';
const GROUP = 'data-reveal-group';

/** Any `data-reveal-` attribute but a group's mark, and what Sightline itself writes. */
const OPTION = /^data-reveal-(?!(group|state|probe|text)$)/;

/** Every attribute whose change matters. */
export const watchedAttributes = (optionNames: readonly string[]): string[] => [
  EFFECT,
  GROUP,
  ...optionNames.map((name) => `data-reveal-${name.replace(/[A-Z]/, '-$&').toLowerCase()}`),
];

export const groupAround = ({ parentElement }: Element): Element | undefined =>
  parentElement?.hasAttribute(GROUP) ? parentElement : undefined;

/**
 * The options that an element's attributes give as text, over those of any group around it. An
 * attribute that is no option keeps its own name, for the warning.
 */
export function markupOptions(
  element: Element,
  optionNames: readonly string[],
): Record<string, string> {
  const options: Record<string, string> = {};
  const read = (from: Element | undefined, naming: string): void => {
    for (const { name, value } of from?.attributes ?? []) {
      const text = value.trim();
      // JSX writes a bare attribute as "true".
      if (name === naming && text && clean(text) !== 'true') options.effect = text;
      if (!OPTION.test(name)) continue;
      const key = name.replace(OPTION, '').replaceAll('-', '');
      const option = optionNames.find((known) => clean(known) === key) ?? name;
      // An empty attribute turns a switch on, and leaves any other option unset.
      if (text || /once|exit|disabled|data-/.test(option)) options[option] = text;
    }
  };
  read(groupAround(element), EFFECT);
  read(groupAround(element), GROUP);
  read(element, EFFECT);
  return options;
}
