/** The side of the copy that is sampled, in px. */
const SIDE = 32;
/** What a pixel with no colour weighs, beside up to 1 for a saturated one. */
const NEUTRAL_WEIGHT = 0.02;

type Group = [weight: number, red: number, green: number, blue: number];

/** One of twelve hues, or for a nearly grey pixel one of four lightnesses. */
function groupOf(red: number, green: number, blue: number, chroma: number): number {
  if (chroma < 0.1) return 12 + (green >> 6);
  const hue = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return (Math.round((hue * 6) / Math.PI) + 12) % 12;
}

/** The mean of the weightiest group of RGBA pixels. There is none if all are transparent. */
function dominant(pixels: Uint8ClampedArray): string | undefined {
  const groups = Array.from({ length: 16 }, (): Group => [0, 0, 0, 0]);
  for (let at = 0; at < pixels.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray(at, at + 4);
    const chroma = (Math.max(red, green, blue) - Math.min(red, green, blue)) / 255;
    const weight = alpha * (chroma + NEUTRAL_WEIGHT);
    const group = groups[groupOf(red, green, blue, chroma)] as Group;
    group[0] += weight;
    group[1] += weight * red;
    group[2] += weight * green;
    group[3] += weight * blue;
  }
  const [weight, ...sums] = groups.reduce((best, group) => (group[0] > best[0] ? group : best));
  return weight ? `rgb(${sums.map((sum) => Math.round(sum / weight))})` : undefined;
}

/** An image's dominant colour, favouring saturated hues; `undefined` if it cannot be read. */
export function sampleColor(image: HTMLImageElement): string | undefined {
  const canvas = image.ownerDocument.createElement('canvas');
  canvas.width = canvas.height = SIDE;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  // Smoothing would invent colours between the real ones.
  context.imageSmoothingEnabled = false;
  try {
    context.drawImage(image, 0, 0, SIDE, SIDE);
    return dominant(context.getImageData(0, 0, SIDE, SIDE).data);
  } catch {
    // A broken image cannot be drawn, and one from another origin cannot be read.
    return undefined;
  }
}
