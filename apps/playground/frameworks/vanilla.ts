import { inView, reveal, revealGroup, track } from '@sightline/core';
import { cover, percent, viewsUpTo } from './content.ts';

export function mount(stage: Element): () => void {
  stage.innerHTML = `
    <article class="walk">
      <p class="readout">
        <span>Cover in view</span>
        <span>Progress 0%</span>
      </p>
      <img src="${cover}" alt="Hills at dusk">
      <h2>Views from the ridge path</h2>
      <ul></ul>
      <button class="button" type="button">Walk further</button>
    </article>`;
  const $ = (selector: string) => stage.querySelector(selector) as Element;

  function showViews(count: number): void {
    for (const { name, src } of viewsUpTo(count).slice($('ul').children.length)) {
      const item = $('ul').appendChild(document.createElement('li'));
      item.append(Object.assign(new Image(), { src, alt: '' }), name);
    }
  }
  showViews(12);
  $('button').addEventListener('click', () => showViews($('ul').children.length + 3));

  const handles = [
    reveal($('h2'), { effect: 'fade-right', once: false }),
    revealGroup($('ul'), { effect: 'zoom-in', stagger: 80 }),
    inView($('img'), {
      initialInView: true,
      onChange(_, reading) {
        $('span').textContent = `Cover ${reading.inView ? 'in' : 'out of'} view`;
      },
    }),
    track($('ul'), {
      onProgress(_, { progress }) {
        $('span + span').textContent = `Progress ${percent(progress)}`;
      },
    }),
  ];

  return () => {
    for (const handle of handles) handle.destroy();
    stage.replaceChildren();
  };
}
