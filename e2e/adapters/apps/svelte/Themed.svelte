<script>
import { defaults, reveal } from '@sightline/svelte';

const theme = $state({ reveal: { duration: 50 } });
// Late, so that the paragraphs find the defaults in place and read them.
let isFilled = $state(false);

export function fill() {
  isFilled = true;
}

export function setDuration(duration) {
  theme.reveal.duration = duration;
}
</script>

<main use:defaults={theme}>
  <p>Top</p>
  {#if isFilled}
    <p id="a" use:reveal>A</p>
    <p id="b" use:reveal>B</p>
  {/if}
</main>
