<script>
import { count, text } from '@sightline/core/text';
import { createScrollSpy, reveal } from '@sightline/svelte';
import { writable } from 'svelte/store';
import { log, range } from '../shared.js';
import { page } from './store.js';

const toc = createScrollSpy();
const headings = writable([]);

const logger = (label) => (_, at) => log(`${label} ${at}`);

function collect(element, n) {
  headings.update((list) => Object.assign([...list], { [n - 1]: element }));
}
</script>

<article>
  <nav use:toc={{ targets: $headings, line: $page.line, onChange: logger($page.label) }}>
    {#each range($page.chapters) as n (n)}<a href="#chapter{n}">Chapter {n}</a>{/each}
    <output id="place">{`${$toc.active?.id} ${$toc.index} ${$toc.progress.toFixed(1)}`}</output>
  </nav>
  {#each range($page.chapters) as n (n)}<h2 id="chapter{n}" use:collect={n}>Chapter</h2>{/each}
  <p id="headline" use:reveal={{ effect: text({ stagger: 10 }), duration: $page.duration }}>{$page.headline}</p>
  <p id="figure" use:reveal={{ effect: count(), duration: $page.duration }}>{$page.figure} users</p>
</article>
