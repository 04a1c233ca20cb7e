<script>
import Page from './Page.svelte';
import { page } from './store.js';
</script>

{#if $page.mounted}<Page />{/if}
