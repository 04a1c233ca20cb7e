import type { EffectPlugin } from '../../reveal/effects/types';

export const countDefaults: EffectPlugin['defaults'] = { duration: 1500 };
