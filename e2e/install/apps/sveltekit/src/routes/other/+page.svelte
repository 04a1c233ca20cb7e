<script>
import { reveal } from '@sightline/svelte';
</script>

<main>
  <h1 id="title" use:reveal>Other</h1>
  <p id="card" use:reveal style="margin: 200vh 0">Card</p>
</main>
