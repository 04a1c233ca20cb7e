import { spy } from '@sightline/core/spy';
import { byId, html } from '../lab/dom.ts';

const contents = byId('contents');
spy('#guide h2', {
  links: contents,
  onChange() {
    // On a phone the contents are a row, which may be wider than the screen.
    const link = contents.querySelector<HTMLElement>('[aria-current]');
    contents.scrollLeft = (link?.offsetLeft ?? 0) - contents.clientWidth / 2;
  },
  onProgress: (_heading, _index, progress) => contents.style.setProperty('--read', `${progress}`),
});

const steps = document.querySelectorAll('.step');
const setDay = (share: number): void => byId('scene').style.setProperty('--day', `${share}`);
spy(steps, {
  line: '50%',
  onChange(step) {
    for (const each of steps) each.classList.toggle('active', each === step);
    byId('caption').textContent = step?.querySelector('strong')?.textContent ?? 'Before dawn';
    if (!step) setDay(0);
  },
  onProgress: (_step, index, progress) => setDay((index + progress) / steps.length),
});

let added = 0;
byId('add').addEventListener('click', () => {
  const id = `extra-${++added}`;
  const title = `Extra ${added}`;
  byId('links').before(html('h2', { id }, title), html('p', {}, 'Nobody told the spy about this.'));
  contents.querySelector('[href="#links"]')?.before(html('a', { href: `#${id}` }, title));
});
