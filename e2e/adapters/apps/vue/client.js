import { createApp, createSSRApp, shallowRef } from 'vue';
import { makeApp } from './app.js';

// Without devtools, the development build keeps every component for three seconds.
window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} };

export function start(container, props, hydrate) {
  const current = shallowRef(props);
  makeApp(hydrate ? createSSRApp : createApp, current).mount(container);
  return (next) => {
    current.value = next;
  };
}
