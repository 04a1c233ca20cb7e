/** The options that can be text, and so can be attributes. */
export const TEXT_OPTIONS = [
  'effect',
  'duration',
  'delay',
  'easing',
  'distance',
  'stagger',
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
