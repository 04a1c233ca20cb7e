// The script-tag build that goes where WOW.js's was.
import { WOW } from '../drop-ins/wow';

Object.assign(globalThis, { WOW });
