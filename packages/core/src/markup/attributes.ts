import type { RevealOptions } from '../reveal/types';

export const EFFECT = 'data-reveal';
export const GROUP = 'data-reveal-group';

const OPTIONS =
  'effect duration delay easing distance stagger root rootMargin threshold offset anchor anchorPlacement once reset exit initial disabled media classes'.split(
    ' ',
  );

const attributeOf = (option: string): string =>
  `${EFFECT}-${option.replace(/[A-Z]/, '-$&').toLowerCase()}`;

/** Every attribute whose change matters. */
export const watchedAttributes = (): string[] => [EFFECT, GROUP, ...OPTIONS.map(attributeOf)];

/**
 * An element's options as text, for `reveal()` to check. `naming` is the attribute that names the
 * effect. JSX writes a bare attribute as "true".
 */
export function readAttributes(element: Element, naming: string): RevealOptions {
  const options: Record<string, string> = {};
  for (const name of element.getAttributeNames()) {
    const text = (element.getAttribute(name) as string).trim();
    const key = name.replace(/^data-reveal-|-/g, '');
    const option =
      name === naming
        ? text !== 'true' && 'effect'
        : name.startsWith(EFFECT) && OPTIONS.find((known) => known.toLowerCase() === key);
    // An empty attribute turns a switch on, and leaves any other option unset.
    if (option && (text || /once|exit|disabled/.test(option))) options[option] = text;
  }
  return options;
}
