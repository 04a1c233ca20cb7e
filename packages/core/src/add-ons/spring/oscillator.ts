// A damped oscillator that is let go from rest. `ratio` is its damping ratio: below 1 it swings.
// Time is in radians of its undamped swing, so that the ratio alone decides the curve's shape.

/** The share of its travel that a spring may have left, and count as at rest. */
const AT_REST = 0.001;
/** Straight lines this short stay within about 1% of the curve. */
const STEP = 0.2;

/** The share of the travel that is left at a time. It is negative past the end. */
function remaining(ratio: number, time: number): number {
  const root = Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio < 1) {
    const angle = root * time;
    return Math.exp(-ratio * time) * (Math.cos(angle) + (ratio / root) * Math.sin(angle));
  }
  if (ratio === 1) return Math.exp(-time) * (1 + time);
  const fast = ratio + root;
  return (fast * Math.exp(-time / fast) - Math.exp(-time * fast) / fast) / (2 * root);
}

/** When it comes to rest. One that swings is timed by its sine term, as Motion's is. */
export function restTime(ratio: number): number {
  if (ratio < 1) return Math.log(ratio / Math.sqrt(1 - ratio * ratio) / AT_REST) / ratio;
  let time = 0;
  while (remaining(ratio, time) > AT_REST) time += ratio / 100;
  return time;
}

/** The curve from the start until it is at rest, as a CSS easing. */
export function easingOf(ratio: number): string {
  const end = restTime(ratio);
  // Heavy damping stretches the curve without bending it more.
  const steps = Math.ceil(end / Math.max(1, ratio) / STEP);
  const points = Array.from({ length: steps }, (_, step) =>
    Number((1 - remaining(ratio, (end * step) / steps)).toFixed(3)),
  );
  return `linear(${points},1)`;
}
