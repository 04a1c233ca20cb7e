import { bundle, type DocumentOptions, type Page } from '../harness';

const library = await bundle(`import { spy } from '@sightline/core/spy'; window.spy = spy;`);

/** Runs in the page. `watch()` spies as `handle`, and keeps the index of each change in `changes`. */
function helpers() {
  window.watch = (targets = 'section', options = {}) => {
    window.changes = [];
    window.handle = spy(targets, {
      links: 'nav a',
      onChange: (_, index) => changes.push(index),
      ...options,
    });
  };
  window.current = () => t.$$('[aria-current]').map((link) => link.textContent);
  /** The active index at each of some scroll offsets. */
  window.indexesAt = async (offsets, scroller) => {
    const indexes = [];
    for (const offset of offsets) {
      await t.scroll(offset, scroller);
      indexes.push(handle.index);
    }
    return indexes;
  };
  /** The current links' texts at each of some scroll offsets. */
  window.currentAt = async (offsets) => {
    const texts = [];
    for (const offset of offsets) {
      await t.scroll(offset);
      texts.push(current().join());
    }
    return texts;
  };
  /** Longer than the spy takes to call a scroller at rest. */
  window.rest = () => t.frames(20);
}

/** Sections `#s0`, `#s1`… of these heights. */
export const sections = (...heights: number[]): string =>
  heights.map((px, index) => `<section id="s${index}" style="height:${px}px"></section>`).join('');

/** A fixed table of contents, whose link `#to2` reads "2" and leads to `#s2`. */
export const contents = (count: number): string =>
  `<nav>${Array.from({ length: count }, (_, i) => `<a id="to${i}" href="#s${i}">${i}</a>`).join('')}</nav>`;

export const open = (page: Page, body: string, options: DocumentOptions & { hash?: string } = {}) =>
  page.open(body, {
    core: false,
    script: () => watch(),
    ...options,
    css: `nav { position: fixed; top: 0; right: 30px } nav a { display: block; padding: 4px 20px } ${options.css ?? ''}`,
    scripts: [library, `(${helpers})()`, ...(options.scripts ?? [])],
  });
