// What differs for a shape inside an SVG.
import { addToOwn } from './add-to-own';
import { boxKeyframes, type Preset, presetFor, transformOf } from './presets';
import type { PresetName } from './types';

/** A shape is transformed about the drawing's corner, unless the page says otherwise. */
const shapeBox = (element: Element, own: CSSStyleDeclaration): DOMRect | undefined =>
  (element as SVGElement).ownerSVGElement &&
  own.transformOrigin === '0px 0px' &&
  own.transformBox !== 'fill-box'
    ? (element as Partial<SVGGraphicsElement>).getBBox?.()
    : undefined;

/** Like `transformOf`, about the centre of a shape's box. */
function shapeTransform(preset: Preset, share: number, distance: string, box: DOMRect): string {
  const { bySize, rotateX = 0, rotateY = 0, ...flat } = preset;
  const unit = bySize ? `${flat.x ? box.width : box.height}px` : distance;
  const toCentre = (sign: number): string =>
    `translate(${sign * (box.x + box.width / 2)}px,${sign * (box.y + box.height / 2)}px)`;
  // Firefox draws shapes in two dimensions only, so their turn is flattened.
  const squeeze = (degrees: number): number => Math.cos((degrees * share * Math.PI) / 180);
  const turn = `scale(${squeeze(rotateY)},${squeeze(rotateX)})`;
  return `${toCentre(1)} ${transformOf(flat, share, unit)} ${turn} ${toCentre(-1)}`;
}

/** The keyframes of a preset for any element. `distance` is a checked CSS length. */
export function presetKeyframes(name: PresetName, distance: string, element: Element): Keyframe[] {
  const own = getComputedStyle(element);
  const frames = boxKeyframes(name, distance, element);
  const box = shapeBox(element, own);
  if (!box) return frames;
  const [from, to] = frames;
  const transform = (share: number): string =>
    shapeTransform(presetFor(name, own), share, distance, box);
  return [
    { ...from, transform: transform(1) },
    { ...to, offset: 1, transform: transform(0) },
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
