// What is left over when a reveal has been moved here from Motion, or from Vue's `v-motion`.

const NAMES = [
  'animate',
  'custom',
  'inViewOptions',
  'layout',
  'layoutId',
  'onAnimationComplete',
  'onViewportEnter',
  'onViewportLeave',
  'transition',
  'variants',
  'viewport',
  'visible',
  'visibleOnce',
  'whileFocus',
  'whileHover',
  'whileInView',
  'whileTap',
] as const;

type Name = (typeof NAMES)[number] | 'initial' | 'exit';

/** Both libraries have `initial` and `exit`, but only Motion's take an object. */
export const isMotionProp = (name: string, value: unknown): name is Name =>
  name === 'initial' || name === 'exit'
    ? typeof value === 'object' && !!value
    : NAMES.some((known) => known === name);

const TRIGGER = 'threshold, offset and once';

/** What to write instead. Sightline has nothing like the others. */
const OURS: Partial<Record<Name, string>> = {
  animate: 'effect',
  exit: 'exit: true',
  initial: 'effect',
  inViewOptions: TRIGGER,
  onAnimationComplete: 'onFinish',
  onViewportEnter: 'onEnter',
  onViewportLeave: 'onLeave',
  transition: 'duration, delay and easing',
  variants: "effect, and a group's stagger",
  viewport: TRIGGER,
  visible: 'effect and once: false',
  visibleOnce: 'effect',
  whileInView: 'effect, which is the pose to start from',
};

/** A list of cards has the same props on each, and gets one warning. */
const warned = new Set<string>();

function warnOfMotion(element: Element, names: Name[], options: object): void {
  const list = names.join(', ');
  if (warned.has(list)) return;
  warned.add(list);
  const where = `<${element.localName}${element.id && `#${element.id}`}>`;
  const advice = names.map((name) =>
    OURS[name] ? `For ${name}, use ${OURS[name]}.` : `Sightline has no ${name}.`,
  );
  const message = `Sightline: ignored Motion's ${list} on ${where}. ${advice.join(' ')}`;
  console.warn(message, element, options);
}

/** A reveal's options without Motion's, which get one warning for them all. */
export function withoutMotion<Options extends object>(options: Options, element: Element): Options {
  const own = { ...options };
  const found: Name[] = [];
  for (const name in options) {
    if (!isMotionProp(name, options[name])) continue;
    delete own[name];
    if (__DEV__) found.push(name);
  }
  if (__DEV__ && found.length) warnOfMotion(element, found, options);
  return own;
}
