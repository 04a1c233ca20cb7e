import type { PresetName } from './types';

/**
 * Where a preset starts, besides being transparent: `x` and `y` in units of `distance` (of the
 * element's own size for a slide), a further transform, and any other styles.
 */
export type Preset = [x: number, y: number, transform?: string, styles?: Keyframe];

export const presets: Record<PresetName, Preset> = {
  fade: [0, 0],
  'fade-up': [0, 1],
  'fade-down': [0, -1],
  'fade-left': [1, 0],
  'fade-right': [-1, 0],
  'fade-up-right': [-1, 1],
  'fade-up-left': [1, 1],
  'fade-down-right': [-1, -1],
  'fade-down-left': [1, -1],
  'fade-start': [1, 0],
  'fade-end': [-1, 0],
  'zoom-in': [0, 0, 'scale(.6)'],
  'zoom-in-up': [0, 1, 'scale(.6)'],
  'zoom-in-down': [0, -1, 'scale(.6)'],
  'zoom-in-left': [1, 0, 'scale(.6)'],
  'zoom-in-right': [-1, 0, 'scale(.6)'],
  'zoom-out': [0, 0, 'scale(1.2)'],
  'zoom-out-up': [0, 1, 'scale(1.2)'],
  'zoom-out-down': [0, -1, 'scale(1.2)'],
  'zoom-out-left': [1, 0, 'scale(1.2)'],
  'zoom-out-right': [-1, 0, 'scale(1.2)'],
  'slide-up': [0, 1],
  'slide-down': [0, -1],
  'slide-left': [1, 0],
  'slide-right': [-1, 0],
  'flip-left': [0, 0, 'perspective(2500px) rotateY(-100deg)'],
  'flip-right': [0, 0, 'perspective(2500px) rotateY(100deg)'],
  'flip-up': [0, 0, 'perspective(2500px) rotateX(-100deg)'],
  'flip-down': [0, 0, 'perspective(2500px) rotateX(100deg)'],
  blur: [0, 0, '', { filter: 'blur(12px)' }],
  wipe: [0, 0, '', { clipPath: 'inset(-1em 100% -1em -1em)' }],
  'slide-scale': [0, 1, 'scale(.95)'],
};

/** The keyframes of a preset for an element. `distance` is a checked CSS length. */
export function presetKeyframes(name: PresetName, distance: string, element: Element): Keyframe[] {
  const [x, y, pose = '', styles] = presets[name];
  const own = getComputedStyle(element);
  const mirror = /start|end/.test(name) && own.direction === 'rtl' ? -1 : 1;
  const unit = /^slide-(?!scale)/.test(name) ? '100%' : distance;
  const travel = x || y ? `translate(calc(${x * mirror}*${unit}),calc(${y}*${unit}))` : '';
  const from: Keyframe = { offset: 0, opacity: 0, ...styles };
  if (travel || pose) from.transform = travel + pose;
  // Clips do not add up, and the element's own matters more.
  if (own.clipPath !== 'none') delete from.clipPath;
  // These two do not blend into an element's own `none`, so they name their end.
  return from.clipPath
    ? [from, { offset: 1, clipPath: 'inset(-1em)' }]
    : /^flip/.test(name)
      ? [from, { offset: 1, transform: pose.replace(/-?100deg/, '0deg') }]
      : [from];
}
