import type { EffectPlugin } from '../effects/types';

export const countDefaults: EffectPlugin['defaults'] = { duration: 1500 };
