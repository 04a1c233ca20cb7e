<script>
import { spring } from '@sightline/core/spring';
import { entrance, groupEntrance, reveal, revealGroup } from '@sightline/svelte';
// Defaults reach the actions of every entry.
import { defaults } from '@sightline/svelte/mini';
import { range } from '../shared.js';
import { page } from './store.js';

// Actions do not run on the server, so an entrance is given the defaults too.
const shared = ({ duration }) => ({ initial: 'load', duration, easing: 'linear' });
const hero = (props) => ({ ...shared(props), effect: { opacity: 0, y: 40 } });
const lead = (props) => ({ ...shared(props), effect: 'zoom-in' });
const steps = (props) => ({ ...shared(props), stagger: 100 });
</script>

<main use:defaults={{ reveal: shared($page) }}>
  <header>
    <h1
      id="hero"
      use:reveal={{ ...hero($page) }}
      {...entrance(hero($page))}
      style:color={$page.active ? 'red' : 'blue'}
    >
      Hero
    </h1>
    <p
      id="lead"
      use:reveal={{ ...lead($page) }}
      {...entrance(lead($page))}
    >
      Lead
    </p>
    <ul
      use:revealGroup={{ ...steps($page) }}
      {...groupEntrance(steps($page))}
    >
      <li id="step1">One</li>
      <li id="step2">Two</li>
    </ul>
  </header>
  <p id="posed" use:reveal={{ effect: { opacity: 0, x: -30 }, easing: [0.4, 0, 0.2, 1], offset: 100 }}>Posed</p>
  <div id="tracked" use:reveal={{ threshold: 0.5, ...spring({ bounce: 0.4, duration: 4000 }) }}></div>
  <ul use:revealGroup={{ select: '.card' }}>
    {#each range($page.items) as n (n)}
      <li id="item{n}"><p id="card{n}" class="card">Card</p></li>
    {/each}
  </ul>
</main>
