import type { EffectPlugin } from '../effects/types';

export const countDefaults: EffectPlugin['defaults'] = {
  duration: 1500,
  easing: 'cubic-bezier(.2,.6,.35,1)',
};
