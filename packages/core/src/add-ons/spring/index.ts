export { spring } from './spring';
export type { Spring, SpringOptions } from './types';
