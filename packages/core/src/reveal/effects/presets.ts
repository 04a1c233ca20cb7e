import type { PresetName } from './types';

/** Where a preset starts, besides being transparent. */
export interface Preset {
  /** In units of `distance`. */
  x?: number;
  y?: number;
  /** Takes the element's own size as the unit. */
  bySize?: true;
  /** Mirrors `x` in right-to-left text. */
  mirrors?: true;
  scale?: number;
  /** In degrees. */
  rotateX?: number;
  rotateY?: number;
  styles?: Keyframe;
}

export const presets: Record<PresetName, Preset> = {
  fade: {},
  'fade-up': { y: 1 },
  'fade-down': { y: -1 },
  'fade-left': { x: 1 },
  'fade-right': { x: -1 },
  'fade-up-right': { x: -1, y: 1 },
  'fade-up-left': { x: 1, y: 1 },
  'fade-down-right': { x: -1, y: -1 },
  'fade-down-left': { x: 1, y: -1 },
  'fade-start': { x: 1, mirrors: true },
  'fade-end': { x: -1, mirrors: true },
  'zoom-in': { scale: 0.6 },
  'zoom-in-up': { y: 1, scale: 0.6 },
  'zoom-in-down': { y: -1, scale: 0.6 },
  'zoom-in-left': { x: 1, scale: 0.6 },
  'zoom-in-right': { x: -1, scale: 0.6 },
  'zoom-out': { scale: 1.2 },
  'zoom-out-up': { y: 1, scale: 1.2 },
  'zoom-out-down': { y: -1, scale: 1.2 },
  'zoom-out-left': { x: 1, scale: 1.2 },
  'zoom-out-right': { x: -1, scale: 1.2 },
  'slide-up': { y: 1, bySize: true },
  'slide-down': { y: -1, bySize: true },
  'slide-left': { x: 1, bySize: true },
  'slide-right': { x: -1, bySize: true },
  'flip-left': { rotateY: -100 },
  'flip-right': { rotateY: 100 },
  'flip-up': { rotateX: -100 },
  'flip-down': { rotateX: 100 },
  blur: { styles: { filter: 'blur(12px)' } },
  wipe: { styles: { clipPath: 'inset(-1em 100% -1em -1em)' } },
  'slide-scale': { y: 1, scale: 0.95 },
};

/** Whether a preset moves an element's edges along an axis. */
export const movesOn = (preset: Preset, axis: 'x' | 'y'): boolean =>
  !!(preset[axis] || preset.scale || preset.rotateX || preset.rotateY);

/** A preset's transform: in full with a `share` of 1, and at rest with 0. */
export function transformOf(preset: Preset, share: number, distance: string): string {
  const { x = 0, y = 0, bySize, scale, rotateX, rotateY } = preset;
  const travel = (units: number): string => `calc(${units * share}*${bySize ? '100%' : distance})`;
  const turn = (axis: 'X' | 'Y', degrees: number): string =>
    `perspective(2500px) rotate${axis}(${degrees * share}deg)`;
  return [
    (x || y) && `translate(${travel(x)},${travel(y)})`,
    scale && `scale(${share ? scale : 1})`,
    rotateX && turn('X', rotateX),
    rotateY && turn('Y', rotateY),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A preset as it applies to an element with these styles. */
export function presetFor(name: PresetName, own: CSSStyleDeclaration): Preset {
  const preset = presets[name];
  return preset.mirrors && own.direction === 'rtl'
    ? { ...preset, x: -(preset.x as number) }
    : preset;
}

/** The keyframes of a preset for a CSS box. `distance` is a checked CSS length. */
export function boxKeyframes(name: PresetName, distance: string, element: Element): Keyframe[] {
  const own = getComputedStyle(element);
  const preset = presetFor(name, own);
  const transform = transformOf(preset, 1, distance);
  const from: Keyframe = {
    offset: 0,
    opacity: 0,
    ...preset.styles,
    ...(transform && { transform }),
  };
  // Clips do not add up, and the element's own matters more.
  if (from.clipPath && own.clipPath !== 'none') delete from.clipPath;
  // These do not blend into an element's own `none`, so they name their end.
  if (from.clipPath) return [from, { offset: 1, clipPath: 'inset(-1em)' }];
  return preset.rotateX || preset.rotateY
    ? [from, { offset: 1, transform: transformOf(preset, 0, distance) }]
    : [from];
}
