<script lang="ts">
import { createInView, createProgress, reveal, revealGroup } from '@sightline/svelte';
import { cover, percent, viewsUpTo } from './content.ts';

let count = $state(12);
const seen = createInView({ initialInView: true });
const list = createProgress();
</script>

<article class="walk">
  <p class="readout">
    <span>Cover {$seen.inView ? 'in' : 'out of'} view</span>
    <span>Progress {percent($list.progress)}</span>
  </p>
  <img use:seen src={cover} alt="Hills at dusk" />
  <h2 use:reveal={{ effect: 'fade-right', once: false }}>Views from the ridge path</h2>
  <ul use:list use:revealGroup={{ effect: 'zoom-in', stagger: 80 }}>
    {#each viewsUpTo(count) as { id, name, src } (id)}
      <li><img {src} alt="" />{name}</li>
    {/each}
  </ul>
  <button class="button" type="button" onclick={() => (count += 3)}>Walk further</button>
</article>
