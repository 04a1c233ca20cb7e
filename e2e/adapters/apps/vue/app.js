import { SightlinePlugin } from '@sightline/vue';
import { h } from 'vue';
import Page from './Page.vue';

export const makeApp = (create, props) =>
  create(() => (props.value.mounted ? h(Page, { p: props.value }) : null)).use(SightlinePlugin);
