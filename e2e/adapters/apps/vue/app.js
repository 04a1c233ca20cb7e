import { SightlinePlugin } from '@sightline/vue';
import { h } from 'vue';
import Article from './Article.vue';
import Landing from './Landing.vue';
import Page from './Page.vue';
import Scrubbed from './Scrubbed.vue';

const views = { page: Page, article: Article, landing: Landing, scrubbed: Scrubbed };

export const makeApp = (create, props) =>
  create(() => (props.value.mounted ? h(views[props.value.view], { p: props.value }) : null)).use(
    SightlinePlugin,
  );
