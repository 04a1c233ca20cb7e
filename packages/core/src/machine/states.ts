import type { LifecycleState, RevealState } from './types';

export const publicState = (state: LifecycleState): RevealState =>
  state === 'bypassed' ? 'shown' : state;

export const isPlaying = (state: LifecycleState): boolean =>
  state === 'animating' || state === 'resetting';
