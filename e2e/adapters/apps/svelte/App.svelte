<script>
import Article from './Article.svelte';
import Landing from './Landing.svelte';
import Page from './Page.svelte';
import Scrubbed from './Scrubbed.svelte';
import { page } from './store.js';
</script>

{#if $page.mounted}
  {#if $page.view === 'article'}<Article />
  {:else if $page.view === 'landing'}<Landing />
  {:else if $page.view === 'scrubbed'}<Scrubbed />
  {:else}<Page />{/if}
{/if}
