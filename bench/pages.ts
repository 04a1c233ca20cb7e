export const css = `
body { margin: 0; font: 16px/1.4 sans-serif; }
.grid { display: grid; grid-template-columns: repeat(4, 1fr); gap: 16px; padding: 16px; }
.item { box-sizing: border-box; margin: 0; padding: 12px; border-radius: 8px; background: #dde6f5; }
.card { height: 140px; }
section { display: flow-root; padding: 16px; }
section > .item, article > .item, li.item { margin-bottom: 12px; }
.columns { display: flex; gap: 16px; }
.columns > * { flex: 1; margin: 0; padding: 0; list-style: none; }
.columns > article { flex: 2; }
`;

const repeat = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

/** Four columns of 140 px cards. */
export function grid(size: number, attributes: string): string {
  const cards = repeat(size, (i) => `<div class="item card" ${attributes}>Card ${i + 1}</div>`);
  return `<main class="grid">${cards}</main>`;
}

/** The same grid, for a framework to fill. */
export const emptyGrid = (size: number): string => `<main class="grid" data-size="${size}"></main>`;

/** Sections within sections, 20 items in each, whose document order is not their visual order. */
export function nested(size: number, attributes: string): string {
  let count = 0;
  const item = (tag: string, least: number, most: number): string => {
    if (++count > size) return '';
    // A prime stride mixes the heights, and gives every run the same page.
    const height = least + ((count * 7919) % (most - least + 1));
    return `<${tag} class="item" style="height:${height}px" ${attributes}>Item ${count}</${tag}>`;
  };
  const section = (): string => `<section>
    ${item('h2', 56, 80)}${item('figure', 200, 400)}
    <div class="columns">
      <article>
        ${repeat(2, () => item('p', 60, 160))}
        <section>
          ${item('h3', 48, 60)}
          <div class="grid">${repeat(8, () => item('div', 80, 180))}</div>
        </section>
      </article>
      <ul>${repeat(7, () => item('li', 48, 120))}</ul>
    </div>
  </section>`;
  return `<main>${repeat(Math.ceil(size / 20), section)}</main>`;
}
