import type { EffectPlugin } from '../effects/types';

export const curtainDefaults: EffectPlugin['defaults'] = {
  duration: 1500,
  easing: 'cubic-bezier(.65,0,.35,1)',
  initial: 'show',
};
