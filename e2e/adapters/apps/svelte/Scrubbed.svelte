<script>
import { createProgress, progress, scrub } from '@sightline/svelte/lite';
import { log } from '../shared.js';
import { page } from './store.js';

const whole = createProgress({ range: 'scroll' });
// Reading the props, it is called anew each time that they are set.
const logger = () => () => log('progress');
</script>

<main class={$page.active ? 'on' : 'off'}>
  <nav>
    <output id="whole">{$whole.progress.toFixed(2)}</output>
    <p id="bar" use:scrub={{ effect: !$page.disabled && { opacity: [0, 1] }, range: 'scroll' }}>Bar</p>
    <p id="faded" use:scrub={{ effect: [{ opacity: $page.faintest }, { opacity: 1 }], subject: '#tracked', range: ['entry 0%', 'cover 50%'] }}>Faded</p>
  </nav>
  <h1>Top</h1>
  <div id="tracked">
    <p use:progress={{ range: ['entry 0%', 'cover 50%'], onProgress: logger($page) }}>Subject</p>
  </div>
</main>
