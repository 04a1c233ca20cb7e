import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { makeApp } from './app.js';

export const render = (props) => renderToString(makeApp(createSSRApp, { value: props }));
