import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, type DocumentOptions, type Page } from '../harness';

/** A file of the built package, by its export name. */
export const built = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`@sightline/core/${name}`), 'utf8');

/** Runs in the page. */
function helpers() {
  window.why = (target) => {
    const { state, reason } = Sightline.explain(target);
    return `${state} ${reason}`;
  };
  window.whyAll = (...ids) => Object.fromEntries(ids.map((id) => [id, why(`#${id}`)]));
  window.hint = (target) => Sightline.explain(target).hint;
  /** What the overlay has drawn, by a selector. */
  window.drawn = (selector) =>
    [
      ...(document.querySelector('sightline-debug')?.shadowRoot.querySelectorAll(selector) ?? []),
    ].map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return { label: node.textContent.replace('\u00a0', ' '), x, y, width, height };
    });
}

export const pageHelpers = `(${helpers})()`;

const together = await bundle(`
  import * as core from '@sightline/core';
  import * as tools from '@sightline/core/debug';
  window.Sightline = { ...core, ...tools };`);

/** Opens a page on which core and `./debug` come from one bundle, as in an app. */
export const open = (page: Page, body: string, options: DocumentOptions & { hash?: string } = {}) =>
  page.open(body, {
    ...options,
    core: false,
    css: `p{margin:0;height:40px}${options.css ?? ''}`,
    scripts: [together, pageHelpers],
  });

export const gap = (px: number): string => `<div style="height:${px}px"></div>`;
