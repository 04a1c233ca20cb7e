type Palette = [sky: string, glow: string, sun: string, far: string, near: string];

const palettes: Palette[] = [
  ['#f2b48c', '#fdeccd', '#e0532b', '#d99a8c', '#2c2244'],
  ['#8fc1d4', '#f3f0dc', '#fffdf2', '#8db5b8', '#10363f'],
  ['#2a2c5e', '#ee9a78', '#ffe3ae', '#a6688a', '#17152f'],
  ['#ecc978', '#fcf2d6', '#fffaf0', '#dfa263', '#5a2318'],
  ['#0d1c38', '#41709a', '#f4efdc', '#39608a', '#070e1f'],
  ['#b9d3c0', '#f8f1d8', '#eda23b', '#9dba9a', '#17362c'],
];

const width = 1200;
const height = 800;

/** Numbers from 0 to 1, always the same ones for a seed. */
export function seededRandom(seed: number): () => number {
  let step = 0;
  return () => {
    const noise = Math.sin(seed * 91.7 + ++step * 12.3) * 10_000;
    return noise - Math.floor(noise);
  };
}

function mix(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number): number =>
    Number.parseInt(colour.slice(at, at + 2), 16);
  const blend = (at: number): number =>
    Math.round(channel(from, at) * (1 - share) + channel(to, at) * share);
  return `rgb(${[1, 3, 5].map(blend).join()})`;
}

/** The outline of one range of hills: a few waves, folded so that they form peaks. */
function ridge(random: () => number, base: number, rise: number): string {
  const waves = [1, 2.3, 5.1, 11].map((rate) => ({
    rate: rate * (0.7 + random() * 0.6),
    phase: random() * Math.PI,
  }));
  const points: string[] = [];
  for (let x = 0; x <= width; x += 15) {
    let lift = 0;
    for (const { rate, phase } of waves) {
      lift += (1 - Math.abs(Math.sin((x / width) * rate * 3.4 + phase))) / (rate + 0.4);
    }
    points.push(`${x} ${Math.round(base - lift * rise)}`);
  }
  return `M0 ${height} ${points.join(' ')}V${height}z`;
}

/** A 3:2 landscape as SVG. A seed always gives the same one; six seeds in a row use all the palettes. */
function artwork(seed: number): string {
  const random = seededRandom(seed);
  const [sky, glow, sun, far, near] = palettes[seed % palettes.length] as Palette;
  const centre = `cx="${Math.round(330 + random() * 540)}" cy="${Math.round(250 + random() * 80)}"`;
  const radius = Math.round(55 + random() * 45);
  const halos = [1, 1.6, 2.4].map(
    (scale, ring) =>
      `<circle ${centre} r="${Math.round(radius * scale)}" fill="${sun}" opacity="${ring ? 0.1 : 1}"/>`,
  );
  const ranges = [0, 1, 2, 3, 4].map((depth) => {
    const outline = ridge(random, 470 + depth * 78, 150 - depth * 10);
    return `<path d="${outline}" fill="${mix(far, near, depth / 4)}"/>`;
  });
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
    `<linearGradient id="s" x2="0" y2=".6"><stop stop-color="${sky}"/><stop offset="1" stop-color="${glow}"/></linearGradient>` +
    `<rect width="${width}" height="${height}" fill="url(#s)"/>${halos.join('')}${ranges.join('')}</svg>`
  );
}

/** The address of a landscape, for an image's `src`. The seed is a whole number, 0 or more. */
export const artworkUrl = (seed: number): string =>
  `data:image/svg+xml;base64,${btoa(artwork(seed))}`;
