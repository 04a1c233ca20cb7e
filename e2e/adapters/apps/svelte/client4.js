import App from './App.svelte';
import { page } from './store.js';

export function start(target, props, hydrate) {
  page.set(props);
  new App({ target, hydrate });
  return page.set;
}
