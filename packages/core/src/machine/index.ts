export { revealMachine } from './chart';
export type { LifecycleEvent, LifecycleState } from './types';
