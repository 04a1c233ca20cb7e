// What headings are built from. Each list is one choice that a heading makes.

export interface Script {
  attributes: string;
  /** Three phrases. Markup goes round the second. */
  phrases: [string, string, string];
}

export const scripts: Record<string, Script> = {
  english: { attributes: 'lang="en"', phrases: ['To office,', '“fluffy” Wave jumps', 'AVA fjord'] },
  signs: { attributes: 'lang="en"', phrases: ['A-B at 12:30', '(NEW) 3x4 up', '1/2 off?'] },
  german: { attributes: 'lang="de"', phrases: ['Größe für', 'Ärger und Straße', 'gepflegt'] },
  arabic: {
    attributes: 'lang="ar" dir="rtl"',
    phrases: ['مرحبا بالعالم', '(الجميل) مع', 'Web 2 اليوم.'],
  },
  hebrew: {
    attributes: 'lang="he" dir="rtl"',
    phrases: ['שָׁלוֹם עולם', 'מה (Web) נשמע', '87% מהם?'],
  },
  hindi: { attributes: 'lang="hi"', phrases: ['नमस्ते दुनिया,', 'क्षत्रिय हिन्दी', 'में लिखें'] },
  thai: { attributes: 'lang="th"', phrases: ['วันนี้อากาศ', 'ดีมากไปเที่ยว', 'กันที่นี่'] },
};

const GRADIENT = '-webkit-background-clip:text;-webkit-text-fill-color:transparent';
const RAINBOW = 'linear-gradient(90deg,#e00,#0a0,#00e)';

/** Rules for the heading, which is `&`. */
export const types: Record<string, string> = {
  plain: '',
  bold: '&{font-weight:700;letter-spacing:-.03em}',
  serif: '&{font-family:Playfair,var(--scripts)}',
  italic: '&{font-family:Playfair,var(--scripts);font-style:italic}',
  spaced: '&{letter-spacing:.12em;word-spacing:.3em}',
  uppercase: '&{text-transform:uppercase}',
  capitalized: '&{text-transform:capitalize}',
  smallCaps: '&{font-variant:small-caps tabular-nums}',
};

export const styles: Record<string, string> = {
  justified: '&{text-align:justify;text-indent:1.3em}',
  centred: '&{text-align:center;text-wrap:balance}',
  tight: '&{line-height:.95}',
  brokenAnywhere: '&{word-break:break-all}',
  translucent: '&{color:#00a8;opacity:.8}',
  selfClipped: '&{overflow:hidden;line-height:1}',
  shadow: '&{text-shadow:2px 3px #fa0}',
  outlined: '&{-webkit-text-stroke:1px #00c;color:#fff}',
  emphasized: '&{text-emphasis:dot #c00}',
  underlined:
    '&{text-decoration:underline;text-decoration-color:#c00;text-decoration-thickness:2px;text-underline-offset:5px}',
  wavy: '&{text-decoration:underline;text-decoration-style:wavy}',
  gradient: `&{background:${RAINBOW};${GRADIENT}}`,
  wideGradient: `&{background:${RAINBOW} 30% 0/200%;padding:0 1em;${GRADIENT}}`,
  blendedGradient: `&{background:linear-gradient(#fff,#00f),${RAINBOW};background-blend-mode:difference;${GRADIENT}}`,
  fixedGradient: `&{background:${RAINBOW} fixed;${GRADIENT}}`,
  listed: '&{display:list-item;list-style:upper-roman inside}',
  hyphenated: '&{hyphens:auto;width:6em}',
  inline: '&{display:inline}',
  flex: '&{display:flex;gap:.4em;align-items:center;font-size:15px}',
  quoted: '&::before{content:"« ";color:#c00} &::after{content:" »"}',
  ruled: '&::after{content:"";display:block;width:3em;height:3px;background:#c00}',
  firstLine: '&::first-line{color:#c00}',
  firstLetter: '&::first-letter{color:#c00}',
  lastChild: '&>:last-child{color:#080}',
  ellipsis: '&{white-space:nowrap;overflow:hidden;text-overflow:ellipsis;width:7em}',
  clamped:
    '&{display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;overflow:hidden;width:6em}',
  vertical: '&{writing-mode:vertical-rl;height:90px}',
};

/** More gradients that fade. In `styles` they would leave too few headings that split. */
export const boxedGradients: Record<string, string> = {
  borderedGradient: `&{background:${RAINBOW};border-left:2em solid #ccc;${GRADIENT}}`,
  insetGradient: `&{background:${RAINBOW};background-origin:content-box;padding-left:2em;${GRADIENT}}`,
  filledGradient: `&{background:${RAINBOW},linear-gradient(#fc0,#fc0);${GRADIENT};background-clip:text,border-box}`,
};

const span = (style: string) => (text: string) => `<span style="${style}">${text}</span>`;

/** Markup for a phrase. */
export const markups: Record<string, (text: string) => string> = {
  none: (text) => text,
  bold: (text) => `<b>${text}</b>`,
  midWord: (text) => text.replace(/(?<= .).*/, span('color:#c00')),
  link: (text) => `<a href="#">${text}</a>`,
  struck: (text) => `<s>${text}</s>`,
  nestedLines: (text) => `<u>x<sup>2</sup> <s>${text}</s></u>`,
  marked: (text) => `<mark>${text}</mark>`,
  superscript: (text) => `<sup>${text}</sup>`,
  quotation: (text) => `<q>${text}</q>`,
  ruby: (text) => `<ruby>${text}<rt>note</rt></ruby>`,
  isolated: (text) => `<bdi>${text}</bdi>`,
  broken: (text) => `<br>${text}`,
  badge: span('display:inline-block;padding:0 .3em;border:1px solid;background:#eef'),
  dimmed: span('opacity:.6'),
  masked: span('display:block;overflow:hidden;line-height:1'),
  tilted: span('display:inline-block;rotate:-4deg'),
  gradient: span(`background:${RAINBOW};${GRADIENT}`),
  twoGradients: span(
    `background:linear-gradient(#f008,#0000) 0 0/100% 60% no-repeat,${RAINBOW} 0 0/200%;${GRADIENT}`,
  ),
  clonedGradient: span(
    `background:${RAINBOW};-webkit-box-decoration-break:clone;box-decoration-break:clone;${GRADIENT}`,
  ),
  blurred: span('filter:blur(4px)'),
  covered: (text) => `<span class="covered">${text}</span>`,
  underSibling: (text) =>
    `<span style="position:relative;display:inline-block">${text}${span('position:absolute;inset:0;background:#ccc')('')}</span>`,
  list: (text) => `<ol style="margin:0"><li>${text}</li></ol>`,
  strokeBehind: span('-webkit-text-stroke:4px #fa0;paint-order:stroke'),
  lowLine: span('text-decoration:underline;text-underline-position:under'),
  unslanted: span('font-style:italic;font-synthesis:none'),
  invisible: span('visibility:hidden'),
  clipped: span('position:absolute;white-space:nowrap;clip:rect(0 0 0 0)'),
  clippedByPath: span('position:absolute;white-space:nowrap;clip-path:inset(50%)'),
  screenReader: span('position:absolute;width:1px;height:1px;overflow:hidden'),
  untilFound: (text) => `<div hidden="until-found">${text}</div>`,
  details: (text) => `<details><summary>More</summary>${text}</details>`,
  svg: (text) =>
    `<svg width="50" height="20"><circle cx="8" cy="12" r="7" fill="currentcolor"/><text x="18" y="18" font-size="14">svg</text></svg> ${text}`,
};

/** The styles of the box around the heading. */
export const frames: Record<string, string> = {
  none: '',
  offGrid: 'margin:.3px .6px',
  linked: 'text-decoration:underline',
};

/** Styles under which a heading fades as a whole. */
const UNCOPIED =
  'emphasized wavy firstLine firstLetter ellipsis clamped vertical listed fixedGradient';
/** Styles that paint all of a heading's text, and so let it split only if all of that has a copy. */
const PAINTED = 'shadow outlined underlined gradient wideGradient blendedGradient';
const PLAIN_MARKUP = 'none bold midWord isolated broken unslanted';

const isAmong = (names: string, name: string): boolean => names.split(' ').includes(name);

export type Choice = Record<'script' | 'type' | 'style' | 'markup' | 'frame', string>;

/** Whether a heading is allowed to fade as a whole. */
export const mayFade = ({ script, type, style, markup, frame }: Choice): boolean =>
  isAmong(UNCOPIED, style) ||
  (isAmong(PAINTED, style) && (frame === 'linked' || !isAmong(PLAIN_MARKUP, markup))) ||
  isAmong('ruby underSibling', markup) ||
  // Whether a word is hyphenated depends on the browser's dictionaries.
  style === 'hyphenated' ||
  // These would move if the heading were positioned.
  (style === 'inline' && isAmong('clipped clippedByPath screenReader', markup)) ||
  // A word of joined letters is one piece, which cannot lie on two lines.
  (style === 'brokenAnywhere' && isAmong('arabic hindi', script)) ||
  // This markup can part a letter from its marks.
  (markup === 'midWord' && isAmong('hindi thai', script)) ||
  // WebKit misreports the text after an ß that has become SS.
  (script === 'german' && type === 'uppercase');

/** Why a heading is known not to end on the page's pixels in every browser, if it is. */
export function knownMiss({ script, style, markup, frame }: Choice): string | undefined {
  if (markup === 'superscript' && frame === 'offGrid') return 'Chromium rounds the line otherwise';
  if (markup === 'ruby' && style === 'justified') return 'WebKit lays it out otherwise each time';
  if (markup === 'tilted' && /gradient/i.test(style)) return 'Chromium misplaces it in any fade';
  if (markup === 'tilted' && script === 'arabic') return 'Chromium resamples it as it fades';
  return undefined;
}

export const css = `
  main{display:grid;grid-template:repeat(4,150px)/repeat(3,260px);--scripts:Arabic,Hebrew,Devanagari,Thai}
  section{padding:10px 14px;overflow:hidden}
  h2{margin:0;font:22px/1.3 Inter,var(--scripts)}
  .covered{position:relative;display:inline-block}
  .covered::after{content:"";position:absolute;inset:0;background:#444}`;
