export { type CountOptions, count } from './count';
export { type TextOptions, text } from './text';
