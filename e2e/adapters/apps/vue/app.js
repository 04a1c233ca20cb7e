import { SightlinePlugin } from '@sightline/vue';
import { h } from 'vue';
import Article from './Article.vue';
import Page from './Page.vue';

export const makeApp = (create, props) =>
  create(() =>
    props.value.mounted ? h(props.value.article ? Article : Page, { p: props.value }) : null,
  ).use(SightlinePlugin);
