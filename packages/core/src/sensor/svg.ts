import { observeShared } from './pool';

/** The outermost `<svg>` around a shape. Any other element is its own. */
export function outerSvg(element: Element): Element {
  const svg = (element as SVGElement).ownerSVGElement;
  return svg ? outerSvg(svg) : element;
}

/**
 * Like `observeShared`. WebKit gives a shape inside an SVG no box, and then reports nonsense, so
 * the outer `<svg>` stands in for a shape whose entry has none.
 */
export const observeBox: typeof observeShared = (element, options, listener) => {
  const svg = outerSvg(element);
  if (svg === element) return observeShared(element, options, listener);
  let outer: IntersectionObserverEntry | undefined;
  const [stopOuter, refreshOuter] = observeShared(svg, options, (entry) => {
    outer = entry;
    return refresh;
  });
  const [stop, refresh] = observeShared(element, options, (entry) => {
    const { width, height } = entry.boundingClientRect;
    const usable = width || height ? entry : outer;
    return usable ? listener(usable) : () => {};
  });
  const stopBoth = (): void => {
    stop();
    stopOuter();
  };
  return [stopBoth, refreshOuter];
};
