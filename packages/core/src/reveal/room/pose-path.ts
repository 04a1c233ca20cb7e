import { quantity } from '../../shared/parse';
import { type Pose, turnOf } from '../effects/pose';
import { shapeOf } from '../effects/pose-keyframes';
import { type Area, overhangOf } from './area';
import { type Path, swingOf } from './path';

/** A turn may reach furthest anywhere on its way, so it is looked at every so many degrees. */
const TURN_STEP = 5;
const MOST_STEPS = 144;

/** A pose's travel along an axis, in px. Its unit is in px or %. */
export function travelInPx(pose: Pose, axis: Area['axis'], element: Element): number {
  const [amount, unit] = quantity(axis === 'x' ? pose.unitX : pose.unitY);
  const size = (): number => layoutSize(element)[axis];
  return pose[axis] ? pose[axis] * (unit === '%' ? (amount * size()) / 100 : amount) : 0;
}

/** An element's size before its own transform. */
function layoutSize(element: Element): Record<Area['axis'], number> {
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } =
    element as Partial<HTMLElement>;
  return { x: offsetWidth, y: offsetHeight };
}

/** The corners of an element and of what sticks out of it, from the point that it turns about. */
function cornersOf(element: Element): DOMPointInit[] {
  const { width, height } = element.getBoundingClientRect();
  const origin = getComputedStyle(element).transformOrigin.split(' ');
  const [xs = [], ys = []] = (['x', 'y'] as const).map((axis, index) => {
    const half = (index ? height : width) / 2 + overhangOf(element, axis);
    const centre = layoutSize(element)[axis] / 2 - parseFloat(origin[index] as string) || 0;
    return [centre - half, centre + half];
  });
  return xs.flatMap((x) => ys.map((y) => ({ x, y })));
}

function sharesOf(pose: Pose, easing: string): number[] {
  const [least, most] = swingOf(easing);
  const steps = Math.min(MOST_STEPS, Math.ceil(turnOf(pose) / TURN_STEP)) || 1;
  const spread = Array.from(
    { length: steps + 1 },
    (_, at) => least + ((most - least) * at) / steps,
  );
  // A corner moves outwards fastest just short of rest.
  return turnOf(pose) ? [0.01, ...spread] : spread;
}

/** Works out where a pose takes an element, with no need to try it. */
export function posePath(pose: Pose, easing: string, area: Area, element: Element): Path {
  const { axis, sign } = area;
  const travel = sign * travelInPx(pose, axis, element);
  const corners = shapeOf(pose, 1) ? cornersOf(element) : undefined;

  /** Where the foremost corner is, with a share of the pose's scale and turns. */
  function edgeAt(share: number): number {
    if (!corners) return 0;
    const matrix = new DOMMatrix(shapeOf(pose, share));
    const points = corners.map((corner) => matrix.transformPoint(corner));
    // A corner that passes the eye goes off to infinity.
    return Math.max(...points.map((point) => (sign * point[axis]) / Math.max(point.w, 0.01)));
  }

  const atRest = edgeAt(0);
  return sharesOf(pose, easing).map((share) => ({
    share,
    advance: travel * share + edgeAt(share) - atRest,
  }));
}
