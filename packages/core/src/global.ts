// The script-tag build: `window.Sightline`, with the page already scanned.
import { scan } from './lite';

export * from './lite';

/** The handle of the scan that the script starts by itself. */
export const page = scan();
