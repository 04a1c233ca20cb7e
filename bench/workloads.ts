import { emptyGrid, grid, nested } from './pages.ts';

export interface Library {
  id: string;
  name: string;
  role: 'bare' | 'limit' | 'sightline' | 'peer';
  /** The page's script, under libraries/, without its extension. */
  entry?: string;
  /** What each item carries in the markup. */
  attributes?: string;
  /** Its default trigger line: how far a card's top must come into the viewport, in px. */
  line?: number;
  /** The largest page that it is run on. */
  mostItems?: number;
}

export interface Workload {
  id: string;
  title: string;
  /** What the libraries must be seen to do. */
  job: 'reveal' | 'progress' | 'visibility';
  /** Scrolled by a wheel on a slowed CPU, and timed by the clock. Otherwise CPU is counted. */
  byWheel?: boolean;
  sizes: number[];
  markup(size: number, attributes: string): string;
  libraries: Library[];
}

const bare: Library = { id: 'bare', name: 'No library', role: 'bare' };

const library =
  (role: Library['role'], folder: string) =>
  (id: string, name: string, attributes = '', line = 0): Library => ({
    id,
    name,
    role,
    entry: `${folder}/${id}`,
    attributes,
    line,
  });

const ours = library('sightline', 'reveal');
const peer = library('peer', 'reveal');

export const revealers = [
  bare,
  library('limit', 'reveal')('limit', 'Only the animations'),
  ours('sightline', 'Sightline', 'data-reveal="fade-up"'),
  ours('lite', 'Sightline lite', 'data-reveal="fade-up"'),
  // It has no live window, and is not meant for a page longer than this.
  { ...ours('mini', 'Sightline mini', 'data-reveal="fade-up"'), mostItems: 1000 },
  peer('aos', 'AOS', 'data-aos="fade-up"', 120),
  // Half of a 140 px card, which waits a fifth of its height lower.
  peer('sal', 'sal.js', 'data-sal="slide-up" data-sal-duration="400"', 98),
  peer('scrollreveal', 'ScrollReveal'),
  // A tenth of a card, which waits 21 px lower.
  peer('usal', 'usal', 'data-usal="fade-u duration-400 once"', 35),
  peer('motion', 'Motion'),
  peer('gsap', 'GSAP ScrollTrigger'),
];

export const workloads: Workload[] = [
  {
    id: 'react',
    title: 'React reveal',
    job: 'reveal',
    sizes: [30, 100],
    markup: emptyGrid,
    libraries: [
      library('bare', 'react-reveal')('bare', 'React alone'),
      library('sightline', 'react-reveal')('mini', 'Sightline mini Reveal'),
      library('peer', 'react-reveal')('motion', 'motion.div'),
      library('peer', 'react-reveal')('lazy-motion', 'LazyMotion m.div'),
    ],
  },
  {
    id: 'grid',
    title: 'Grid',
    job: 'reveal',
    sizes: [30, 100, 1000, 10_000],
    markup: grid,
    libraries: revealers,
  },
  {
    id: 'nested',
    title: 'Nested sections',
    job: 'reveal',
    sizes: [1000],
    markup: nested,
    // To keep a full run short, only those that come near the front.
    libraries: revealers.filter(({ id }) => !['bare', 'sal', 'scrollreveal', 'usal'].includes(id)),
  },
  {
    id: 'wheel',
    title: 'Wheel on a slow CPU',
    job: 'reveal',
    byWheel: true,
    sizes: [1000],
    markup: grid,
    libraries: revealers.filter((each) => each !== bare),
  },
  {
    id: 'track',
    title: 'Scroll progress',
    job: 'progress',
    sizes: [1000],
    markup: grid,
    libraries: [
      bare,
      library('sightline', 'progress')('sightline', 'Sightline track'),
      library('peer', 'progress')('motion', 'Motion scroll'),
    ],
  },
  {
    id: 'in-view',
    title: 'React visibility',
    job: 'visibility',
    sizes: [1000],
    markup: emptyGrid,
    libraries: [
      library('bare', 'in-view')('bare', 'React alone'),
      library('sightline', 'in-view')('sightline', 'Sightline useInView'),
      library('peer', 'in-view')('rio', 'react-intersection-observer'),
    ],
  },
];

export const viewport = { width: 800, height: 600 };
export const scrolling = { frames: 120, step: 40 };
/** `interval` between notches, and the `tail` after the last, are in ms. */
export const wheel = { slowdown: 4, notches: 20, step: 100, interval: 70, tail: 400 };
