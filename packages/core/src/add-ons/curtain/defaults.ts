import type { EffectPlugin } from '../../reveal/effects/types';

export const curtainDefaults: EffectPlugin['defaults'] = {
  duration: 1500,
  easing: 'cubic-bezier(.65,0,.35,1)',
  initial: 'show',
};
