export { type CurtainOptions, curtain } from './curtain';
