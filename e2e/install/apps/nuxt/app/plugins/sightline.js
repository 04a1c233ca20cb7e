import { SightlinePlugin } from '@sightline/vue';

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(SightlinePlugin);
});
