/**
 * Stands in for a spring's `linear()` where the browser has none: a quick start, and about the same
 * overshoot, once. It is chosen here and not by `spring()`, whose result may come from a server.
 */
export function nearCurve(easing: string): string {
  const [, points] = /^linear\(([\d.,]+)\)$/.exec(easing) ?? [];
  if (!points || CSS.supports('animation-timing-function', easing)) return easing;
  const overshoot = Math.max(...points.split(',').map(Number)) - 1;
  return `cubic-bezier(.35,${1 + 4 * overshoot},.2,1)`;
}
