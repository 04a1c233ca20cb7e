// What a function passed to `page.evaluate` finds in the page.
declare const t: import('./in-page').Helpers;
declare const Sightline: typeof import('@sightline/core');
