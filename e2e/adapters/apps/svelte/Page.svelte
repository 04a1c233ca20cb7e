<script>
import {
  createInView,
  createProgress,
  createReveal,
  defaults,
  inView,
  reveal,
  revealGroup,
} from '@sightline/svelte';
import { writable } from 'svelte/store';
import { log, margin, range, statusOf, visit } from '../shared.js';
import { page } from './store.js';

const seen = createInView();
const late = createReveal();
const tracked = createProgress();
const root = writable();

const logger = (label) => () => log(`start ${label}`);
</script>

<main>
  <output id="status">{statusOf($seen.measured, $seen.inView)}</output>
  <h1 id="hero" use:reveal={{ duration: $page.duration }} use:seen>Hero</h1>
  <button
    id="card"
    type="button"
    use:reveal={{ duration: $page.duration, once: $page.once, disabled: $page.disabled, rootMargin: margin(), onStart: logger($page.label) }}
    class={$page.active ? 'on' : 'off'}
    style="color: {$page.active ? 'red' : 'blue'}"
    on:revealfinish={(event) => (event.currentTarget.dataset.heard = event.detail.inView)}
  >
    Card
  </button>
  <section>
    {#key $page.late}
      {#if $page.late}
        <p id="late" use:late={{ duration: $page.duration }}>Late</p>
      {/if}
    {/key}
    <output id="state">{$late}</output>
  </section>
  <ul id="group" use:revealGroup={{ duration: $page.duration, stagger: 20 }}>
    {#each range($page.items) as n (n)}<li id="item{n}">Item</li>{/each}
  </ul>
  {#key $page.scroller}
    <div id="scroller" bind:this={$root}>
      <p id="inner" use:inView={{ root: $root, rootMargin: '100px', onEnter: visit }}>Inner</p>
    </div>
  {/key}
  <ol id="rows">
    {#each range($page.rows) as n (n)}
      <li id="row{n}" use:inView={{ skip: n < $page.rows, onEnter: visit }}>Row</li>
    {/each}
  </ol>
  <div id="tracked" use:tracked><output id="progress">{$tracked.progress.toFixed(2)}</output></div>
  <footer use:defaults={{ reveal: { duration: $page.themeDuration, easing: 'ease-in' } }}>
    <p id="themed" use:reveal={{ easing: 'linear' }}>Themed</p>
  </footer>
</main>
