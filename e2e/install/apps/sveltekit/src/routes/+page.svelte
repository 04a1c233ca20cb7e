<script>
import { inView, reveal } from '@sightline/svelte';

let seen = $state(false);
</script>

<main>
  <h1 id="hero" use:reveal>Home</h1>
  <p id="far" use:reveal={{ effect: 'zoom-in' }} style="margin-top: 200vh">Far down the home page</p>
  <p id="seen" use:inView={{ onChange: (_, reading) => (seen = reading.inView) }}>{seen ? 'in view' : 'out of view'}</p>
  <a id="link" href="/other">Other</a>
  <p id="last" use:reveal style="margin: 200vh 0">Last</p>
</main>
