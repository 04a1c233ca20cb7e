// What a sample may take from the reader's own page. Sightline's names never go here.
declare const article: HTMLElement;
declare const bar: HTMLProgressElement;
declare const frame: HTMLElement;
declare const image: HTMLImageElement;
declare const list: HTMLUListElement;
declare const section: HTMLElement;
declare const video: HTMLVideoElement;
declare function draw(...values: number[]): void;

// A bundler's own types declare this.
declare module '*.css';
declare function defineNuxtPlugin(plugin: (nuxt: { vueApp: import('vue').App }) => void): unknown;
