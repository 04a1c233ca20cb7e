export { spy } from './spy';
export type { SpyHandle, SpyOptions, SpyTargets } from './types';
