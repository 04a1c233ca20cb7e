<script>
import '@sightline/core/entrance.css';
import { spring } from '@sightline/core/spring';
import { entrance, groupEntrance, reveal, revealGroup } from '@sightline/svelte/mini';

const hero = { initial: 'load', duration: 1500, effect: { opacity: 0, y: 40 } };
const steps = { initial: 'load', duration: 1500, stagger: 100 };
</script>

<main>
  <h1 id="hero" use:reveal={hero} {...entrance(hero)} style:color="teal">Landing</h1>
  <ul use:revealGroup={steps} {...groupEntrance(steps)}>
    <li>One</li>
    <li id="step">Two</li>
  </ul>
  <a id="link" href="/other">Other</a>
  <p id="far" use:reveal={spring({ bounce: 0.3 })} style="margin: 200vh 0">Far</p>
</main>
