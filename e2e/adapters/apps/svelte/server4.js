import App from './App.svelte';
import { page } from './store.js';

export function render(props) {
  page.set(props);
  return App.render().html;
}
