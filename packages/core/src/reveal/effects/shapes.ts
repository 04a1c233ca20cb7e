// What differs for a shape inside an SVG.
import { addToOwn } from './add-to-own';
import type { Pose } from './pose';
import { boxKeyframes, transformOf } from './pose-keyframes';

/** A shape is transformed about the drawing's corner, unless the page says otherwise. */
const shapeBox = (element: Element, own: CSSStyleDeclaration): DOMRect | undefined =>
  (element as SVGElement).ownerSVGElement &&
  own.transformOrigin === '0px 0px' &&
  own.transformBox !== 'fill-box'
    ? (element as Partial<SVGGraphicsElement>).getBBox?.()
    : undefined;

/** Like `transformOf`, about the centre of a shape's box. */
function shapeTransform(pose: Pose, share: number, box: DOMRect): string {
  const { rotateX = 0, rotateY = 0, ...flat } = pose;
  // A percentage would be of the drawing.
  const inPx = (unit: string | undefined, size: number): string | undefined =>
    unit?.endsWith('%') ? `${(parseFloat(unit) * size) / 100}px` : unit;
  flat.unitX = inPx(flat.unitX, box.width);
  flat.unitY = inPx(flat.unitY, box.height);
  const toCentre = (sign: number): string =>
    `translate(${sign * (box.x + box.width / 2)}px,${sign * (box.y + box.height / 2)}px)`;
  // Firefox draws shapes in two dimensions only, so their turn is flattened.
  const squeeze = (degrees: number): number => Math.cos((degrees * share * Math.PI) / 180);
  const turn = `scale(${squeeze(rotateY)},${squeeze(rotateX)})`;
  return `${toCentre(1)} ${transformOf(flat, share)} ${turn} ${toCentre(-1)}`;
}

/** The keyframes of a pose for any element. */
export function poseKeyframes(pose: Pose, element: Element): Keyframe[] {
  const frames = boxKeyframes(pose, element);
  const box = shapeBox(element, getComputedStyle(element));
  if (!box) return frames;
  const [{ translate: _, ...from } = {}, to] = frames;
  return [
    { ...from, transform: shapeTransform(pose, 1, box) },
    { ...to, offset: 1, transform: shapeTransform(pose, 0, box) },
  ];
}

/** Some engines keep an SVG shape's `transform` attribute out of CSS, so there is nothing to add to. */
function afterAttribute(frames: Keyframe[], shape: SVGGraphicsElement): Keyframe[] {
  const own = Array.from(shape.transform.baseVal, ({ matrix }) =>
    DOMMatrix.fromMatrix(matrix),
  ).join(' ');
  const joined = frames.map((frame) =>
    frame.transform
      ? { ...frame, transform: `${own} ${frame.transform}`.replace(' none', '') }
      : frame,
  );
  const namesEnd = frames.some(({ offset, transform }) => offset === 1 && transform);
  return namesEnd ? joined : [...joined, { offset: 1, transform: own }];
}

/** Like `addToOwn`, and also to a shape's `transform` attribute. */
export function addToAnyOwn(frames: Keyframe[], element: Element): Keyframe[] {
  const isAttributeOnly =
    'transform' in element &&
    element.hasAttribute('transform') &&
    getComputedStyle(element).transform === 'none';
  const given = isAttributeOnly ? afterAttribute(frames, element as SVGGraphicsElement) : frames;
  return addToOwn(given, element);
}
