import { range } from '../shared.js';

export const item = (n) => `<li id="item${n}">Item</li>`;
export const row = (n) => `<li id="row${n}">Row</li>`;
export const late = '<p id="late">Late</p>';
export const scroller = '<div id="scroller"><p id="inner">Inner</p></div>';

export const render = (props) => `<main>
  <output id="status">unknown</output>
  <h1 id="hero">Hero</h1>
  <button id="card" type="button" class="off">Card</button>
  <section>${props.late ? late : ''}<output id="state">shown</output></section>
  <ul id="group">${range(props.items).map(item).join('')}</ul>
  ${scroller}
  <ol id="rows">${range(props.rows).map(row).join('')}</ol>
  <div id="tracked"><output id="progress">0.00</output></div>
  <footer><p id="themed">Themed</p></footer>
</main>`;
