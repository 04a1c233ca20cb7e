export { debug } from './debug';
export { explain } from './explain';
export type { DebugHandle, Explanation, Reason } from './types';
