import { checkOptions, warnUnknown } from '../../shared/option';
import { STATE } from '../marks';
import { optionNames, TEXT_OPTIONS } from '../options/names';
import type { RevealOptions } from '../options/types';

const EFFECT = 'data-reveal';
const GROUP = 'data-reveal-group';

/** A group's mark, and what Sightline itself writes. */
const NOT_OPTIONS = [GROUP, STATE, 'data-reveal-probe', 'data-reveal-text'];

const attributeOf = (option: string): string =>
  `${EFFECT}-${option.replace(/[A-Z]/, '-$&').toLowerCase()}`;

/** Every attribute whose change matters. */
export const watchedAttributes = (): string[] => [EFFECT, GROUP, ...TEXT_OPTIONS.map(attributeOf)];

export const groupAround = ({ parentElement }: Element): Element | undefined =>
  parentElement?.hasAttribute(GROUP) ? parentElement : undefined;

/**
 * An element's options as text, for `reveal()` to check. `naming` is the attribute that names the
 * effect. JSX writes a bare attribute as "true".
 */
function readAttributes(element: Element, naming: string): Record<string, string> {
  const options: Record<string, string> = {};
  for (const name of element.getAttributeNames()) {
    const isOption = name.startsWith(`${EFFECT}-`) && !NOT_OPTIONS.includes(name);
    if (!isOption && name !== naming) continue;
    const text = (element.getAttribute(name) as string).trim();
    if (!isOption) {
      if (text && text !== 'true') options.effect = text;
      continue;
    }
    const key = name.replace(/^data-reveal-|-/g, '');
    const option = TEXT_OPTIONS.find((known) => known.toLowerCase() === key);
    if (!option) warnUnknown(element, name, text, TEXT_OPTIONS.map(attributeOf));
    // An empty attribute turns a switch on, and leaves any other option unset.
    else if (text || /once|exit|disabled/.test(option)) options[option] = text;
  }
  return options;
}

/** Makes a reader of elements' options. Neighbours with equal attributes get the very same object. */
export function optionsReader(defaults: RevealOptions): (element: Element) => RevealOptions {
  let last: { text: string; options: RevealOptions } | undefined;
  return (element) => {
    const group = groupAround(element);
    const own = {
      ...(group && { ...readAttributes(group, EFFECT), ...readAttributes(group, GROUP) }),
      ...readAttributes(element, EFFECT),
    };
    const text = JSON.stringify(own);
    if (text !== last?.text)
      last = { text, options: { ...checkOptions(element, defaults, optionNames()), ...own } };
    return last.options;
  };
}
