import '@sightline/core/entrance.css';
import { SightlinePlugin } from '@sightline/vue/mini';

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(SightlinePlugin, { reveal: { initial: 'load' } });
});
