import type { PresetName } from '@sightline/core';

// Keyed by core's own type, so a preset that is missing here fails the type check.
const familyOf: Record<PresetName, string> = {
  fade: 'Fade',
  'fade-up': 'Fade',
  'fade-down': 'Fade',
  'fade-left': 'Fade',
  'fade-right': 'Fade',
  'fade-up-left': 'Fade',
  'fade-up-right': 'Fade',
  'fade-down-left': 'Fade',
  'fade-down-right': 'Fade',
  'fade-start': 'Fade',
  'fade-end': 'Fade',
  blur: 'Fade',
  'zoom-in': 'Zoom',
  'zoom-in-up': 'Zoom',
  'zoom-in-down': 'Zoom',
  'zoom-in-left': 'Zoom',
  'zoom-in-right': 'Zoom',
  'zoom-out': 'Zoom',
  'zoom-out-up': 'Zoom',
  'zoom-out-down': 'Zoom',
  'zoom-out-left': 'Zoom',
  'zoom-out-right': 'Zoom',
  'slide-up': 'Slide, flip and wipe',
  'slide-down': 'Slide, flip and wipe',
  'slide-left': 'Slide, flip and wipe',
  'slide-right': 'Slide, flip and wipe',
  'slide-scale': 'Slide, flip and wipe',
  'flip-up': 'Slide, flip and wipe',
  'flip-down': 'Slide, flip and wipe',
  'flip-left': 'Slide, flip and wipe',
  'flip-right': 'Slide, flip and wipe',
  wipe: 'Slide, flip and wipe',
};

export const effectNames = Object.keys(familyOf) as PresetName[];

export const families = [...new Set(Object.values(familyOf))].map((title) => ({
  title,
  names: effectNames.filter((name) => familyOf[name] === title),
}));
