/** The options that can be text, and so can be attributes. */
export const TEXT_OPTIONS = [
  'effect',
  'duration',
  'delay',
  'easing',
  'distance',
  'stagger',
  'select',
  'root',
  'rootMargin',
  'threshold',
  'offset',
  'anchor',
  'anchorPlacement',
  'once',
  'reset',
  'exit',
  'initial',
  'disabled',
  'media',
  'classes',
];

export const CODE_OPTIONS = [
  'effects',
  'sensor',
  'inspect',
  'onEnter',
  'onLeave',
  'onStart',
  'onFinish',
  'onReset',
];

export const kebabCase = (option: string): string => option.replace(/[A-Z]/, '-$&').toLowerCase();

/** The option that an attribute sets, with or without its hyphens. Any other keeps its whole name, for the warning. */
export const optionFor = (attributeName: string): string =>
  TEXT_OPTIONS.find((option) => option.toLowerCase() === attributeName.replaceAll('-', '')) ??
  `data-reveal-${attributeName}`;
