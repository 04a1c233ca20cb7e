/** Set by the bundler, which then drops every other remedy's code. */
declare const REMEDY: import('../libraries.ts').Trial | 'none';
