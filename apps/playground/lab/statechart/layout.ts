import { type Edge, edges, states } from './graph.ts';

export interface Point {
  x: number;
  y: number;
}

export const canvas = { width: 320, height: 296 };
export const box = { width: 88, height: 32 };

/** The states stand on a ring, clockwise from the top, so that no edge passes through one. */
export function centreOf(state: string): Point {
  const angle = (states.indexOf(state) / states.length) * 2 * Math.PI;
  return { x: 160 + 119 * Math.sin(angle), y: 160 - 140 * Math.cos(angle) };
}

const near = (point: Point, centre: Point): boolean =>
  Math.abs(point.x - centre.x) < box.width / 2 + 3 &&
  Math.abs(point.y - centre.y) < box.height / 2 + 4;

/** An edge's path from rim to rim. Two opposite edges each keep to one side, like traffic. */
export function pathOf({ from, to }: Edge): string {
  const start = centreOf(from);
  const end = centreOf(to);
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy);
  const lane = edges.some((edge) => edge.from === to && edge.to === from) ? 5 : 0;
  const clear = Array.from({ length }, (_, along) => ({
    x: start.x + (dx * along + dy * lane) / length,
    y: start.y + (dy * along - dx * lane) / length,
  })).filter((point) => !near(point, start) && !near(point, end));
  const [tail = start, tip = end] = [clear[0], clear.at(-1)];
  // The head is part of the path: WebKit does not repaint a marker when a class changes it.
  const back = (along: number, aside: number): string =>
    `${tip.x - (dx * along + dy * aside) / length} ${tip.y - (dy * along - dx * aside) / length}`;
  return `M${tail.x} ${tail.y}L${back(7, 0)}M${back(0, 0)}L${back(7, 3)} ${back(7, -3)}z`;
}
