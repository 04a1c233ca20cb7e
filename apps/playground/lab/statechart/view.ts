import { byId, html, svg } from '../dom.ts';
import { edges, states } from './graph.ts';
import { box, canvas, centreOf, pathOf } from './layout.ts';
import type { Trace } from './trace.ts';

function drawState(state: string): SVGElement {
  const { x, y } = centreOf(state);
  return svg(
    'g',
    { class: 'state', 'data-state': state, transform: `translate(${x} ${y})` },
    svg('rect', { ...box, x: -box.width / 2, y: -box.height / 2, rx: 10 }),
    svg('text', {}, state),
  );
}

/** Draws the machine, and returns the function that lights it by one item's trace. */
export function createStatechart(): (trace: Trace) => void {
  const chart = byId<SVGElement>('statechart');
  const nodes = states.map(drawState);
  const arrows = edges.map((edge) =>
    svg(
      'path',
      { class: 'edge', d: pathOf(edge), 'data-from': edge.from, 'data-to': edge.to },
      svg('title', {}, edge.events.join(', ')),
    ),
  );
  chart.setAttribute('viewBox', `0 0 ${canvas.width} ${canvas.height}`);
  chart.append(...arrows, ...nodes);

  byId('transitions').append(
    ...edges.map(({ from, to, events }) =>
      html('tr', {}, ...[from, to, events.join(', ')].map((text) => html('td', {}, text))),
    ),
  );

  return ({ state, steps }) => {
    const [last] = steps;
    chart.setAttribute('aria-label', `The reveal machine, now in the state ${state}`);
    for (const node of nodes) node.classList.toggle('active', node.dataset.state === state);
    for (const { classList, dataset } of arrows) {
      classList.toggle('open', dataset.from === state);
      classList.toggle('taken', dataset.from === last?.from && dataset.to === last?.to);
    }
    const rows = steps.map(({ from, to, event }) =>
      html('li', {}, html('span', {}, `${from} → ${to}`), ' ', html('code', {}, event)),
    );
    byId('log').replaceChildren(
      ...(last ? rows : [html('li', {}, 'None yet. Scroll this card over the line.')]),
    );
  };
}
