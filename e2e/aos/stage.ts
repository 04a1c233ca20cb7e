import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, type DocumentOptions, type Page } from '../harness';

export const read = (file: string) =>
  readFileSync(createRequire(import.meta.url).resolve(file), 'utf8');

const ours = read('@sightline/core/aos.global.js');

/** Each as a site loads it. `sightline` and `scriptTag` go without a stylesheet. */
export const libraries = {
  v2: { script: read('aos2/dist/aos.js'), css: read('aos2/dist/aos.css') },
  v3: { script: read('aos3/dist/aos.js'), css: read('aos3/dist/aos.css') },
  sightline: {
    script: await bundle(`import AOS from '@sightline/core/aos'; window.AOS = AOS;`),
    css: '',
  },
  scriptTag: { script: ours, css: '' },
  swapped: { script: ours, css: read('@sightline/core/aos.css') },
  v2CssLeftIn: { script: ours, css: read('aos2/dist/aos.css') },
  v3CssLeftIn: { script: ours, css: read('aos3/dist/aos.css') },
};

export type Library = keyof typeof libraries;

/** Keeps each event in `heard`, with the element's classes at that moment, and adds helpers. */
function listen() {
  window.heard = [];
  window.isIn = (target) => t.$(target).classList.contains('aos-animate');
  // Paused, since WebKit's clock runs on within a task.
  window.seek = (animations, time) => {
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = time;
    }
  };
  for (const type of ['aos:in', 'aos:out', 'aos:in:named', 'aos:out:named']) {
    document.addEventListener(type, ({ detail }) =>
      heard.push(`${type} #${detail.id} ${[...detail.classList].sort().join(' ')}`),
    );
  }
}

/** Opens a page 4,000 px tall, and calls `AOS.init(init)` at the end of its body. */
export function open(
  page: Page,
  library: Library,
  body: string,
  { init = {}, css = '', scripts = [], ...rest }: DocumentOptions & { init?: object } = {},
): Promise<void> {
  return page.open(body, {
    core: false,
    css: `${libraries[library].css} body { position: relative; height: 4000px }
      .box { position: absolute; left: 300px; width: 200px; height: 100px; background: teal } ${css}`,
    scripts: [`(${listen})()`, ...scripts, libraries[library].script],
    script: `window.returned = AOS.init(${JSON.stringify({ throttleDelay: 0, ...init })})`,
    ...rest,
  });
}

/** A 200 × 100 box, `top` px down the page. */
export const box = (id: string, top: number, attributes = 'data-aos="fade-up"') =>
  `<div id="${id}" class="box" style="top: ${top}px" ${attributes}>${id}</div>`;

/** Runs one script of steps on each library, and returns what each gave. */
export async function onEach<Result>(
  names: Library[],
  steps: (library: Library) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const name of names) results.push(await steps(name));
  return results;
}
