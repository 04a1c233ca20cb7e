import { render as renderComponent } from 'svelte/server';
import App from './App.svelte';
import { page } from './store.js';

export function render(props) {
  page.set(props);
  return renderComponent(App).body;
}
