export type Trial =
  | 'script'
  | 'first'
  | 'shift'
  | 'scroller'
  | 'added'
  | 'slide'
  | 'own'
  | 'reduced'
  | 'print'
  | 'spring'
  | 'pin';

export interface Library {
  name: string;
  /** The package whose version is reported. */
  package: string;
  /** A file in setups/. */
  setup: string;
  /** A smaller entry. It runs the control alone, and its size is given too. */
  small?: { entry: string; setup: string };
  /** What marks an element that fades up, and one that slides 100 px from the right. */
  attributes?: { fade: string; slide: string };
  /** What a remedy adds to that element. */
  remedyAttributes?: Partial<Record<Trial, string>>;
  /** What its set-up adds when the plain one fails a trial. Each is then tried, never assumed. */
  remedies: Partial<Record<Trial, string>>;
}

const sightline = {
  package: '@sightline/core',
  attributes: {
    fade: 'data-reveal="fade-up"',
    slide: 'data-reveal="fade-left" data-reveal-distance="100"',
  },
  remedies: { first: "`initial: 'load'`", spring: '`spring()`' },
  // Long, so that a machine which stalls as the page opens still sees it play.
  remedyAttributes: { first: 'data-reveal-initial="load" style="--reveal-duration: 3s"' },
};

export const libraries: Library[] = [
  { ...sightline, name: 'Sightline mini', setup: 'sightline-mini.ts' },
  {
    ...sightline,
    name: 'Sightline',
    setup: 'sightline.ts',
    small: { entry: '/lite', setup: 'sightline-lite.ts' },
  },
  {
    name: 'AOS',
    package: 'aos',
    setup: 'aos.ts',
    attributes: { fade: 'data-aos="fade-up"', slide: 'data-aos="fade-left"' },
    remedies: { shift: '`refresh()`', reduced: '`disable`', spring: '`ease-out-back`' },
  },
  {
    name: 'Motion',
    package: 'motion',
    setup: 'motion.ts',
    small: { entry: '/mini', setup: 'motion-mini.ts' },
    remedies: {
      added: 'another call',
      own: '`translate`',
      reduced: '`reduceMotion`',
      spring: '`spring`',
    },
  },
  {
    name: 'GSAP',
    package: 'gsap',
    setup: 'gsap.ts',
    remedies: {
      shift: '`refresh()`',
      scroller: '`scroller`',
      added: 'another call',
      own: '`clearProps`',
      reduced: '`matchMedia()`',
      print: '`matchMedia()`',
      spring: '`elastic`',
      pin: '`pin`',
    },
  },
  {
    name: 'react-intersection-observer',
    package: 'react-intersection-observer',
    setup: 'rio.tsx',
    remedies: {},
  },
];
