// The small script-tag build: `window.Sightline`, with the page already scanned.
import { scan } from './mini';

export * from './mini';

/** The handle of the scan that the script starts by itself. */
export const page = scan();
