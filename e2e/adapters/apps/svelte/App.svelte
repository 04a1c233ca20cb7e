<script>
import Article from './Article.svelte';
import Page from './Page.svelte';
import { page } from './store.js';
</script>

{#if $page.mounted}{#if $page.article}<Article />{:else}<Page />{/if}{/if}
