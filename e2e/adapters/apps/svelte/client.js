import { hydrate, mount } from 'svelte';
import App from './App.svelte';
import { page } from './store.js';

export function start(target, props, hydrates) {
  page.set(props);
  (hydrates ? hydrate : mount)(App, { target, recover: false });
  return page.set;
}
