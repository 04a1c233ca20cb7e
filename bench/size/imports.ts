import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';

export interface Import {
  /** For the imports that a report or a target refers to. */
  id?: string;
  name: string;
  /** Imports with the same job are compared. */
  job?: 'reveal' | 'reveal in React' | 'progress' | 'visibility';
  code: string;
  /** The id of an import that this one is added to. Only the bytes on top of that count. */
  onTopOf?: string;
  /** The most bytes that CI allows. Each of Sightline's imports has one, and no peer does. */
  limit?: number;
}

const liteScan = "export { scan } from '@sightline/core/lite'";

/** A script tag has one build, which keeps its warnings. */
const scriptTag = (name: string, limit: number): Import => ({
  id: `${name}-tag`,
  name: `\`${name}.global.js\`, a script tag with its warnings`,
  code: `import '@sightline/core/${name}.global.js'`,
  limit,
});

export const imports: Import[] = [
  {
    id: 'sightline',
    name: '`scan`, default entry',
    job: 'reveal',
    code: "export { scan } from '@sightline/core'",
    limit: 37_200,
  },
  { id: 'lite', name: '`scan`, `./lite`', job: 'reveal', code: liteScan, limit: 24_200 },
  {
    id: 'mini',
    name: '`scan`, `./mini`',
    job: 'reveal',
    code: "export { scan } from '@sightline/core/mini'",
    limit: 13_400,
  },
  {
    id: 'mini-reveal',
    name: 'React `Reveal`, `./mini`',
    job: 'reveal in React',
    code: "export { Reveal } from '@sightline/react/mini'",
    limit: 15_300,
  },
  {
    id: 'lite-reveal',
    name: 'React `Reveal`, `./lite`',
    job: 'reveal in React',
    code: "export { Reveal } from '@sightline/react/lite'",
    limit: 26_000,
  },
  {
    id: 'motion-div',
    name: 'Motion `motion.div`',
    job: 'reveal in React',
    code: "import { motion } from 'motion/react'; export const Div = motion.div",
  },
  {
    id: 'motion-m-div',
    name: 'Motion `LazyMotion` with `domAnimation`, and `m.div`',
    job: 'reveal in React',
    code: "export { domAnimation, LazyMotion } from 'motion/react'; export { div } from 'motion/react-m'",
  },
  {
    id: 'spring',
    name: '`spring`',
    code: "export * from '@sightline/core/spring'",
    limit: 810,
  },
  {
    id: 'entrance',
    name: '`entrance.css`',
    code: "import '@sightline/core/entrance.css'",
    limit: 1900,
  },
  {
    name: '`./aos`, the AOS drop-in',
    code: "export { default } from '@sightline/core/aos'",
    limit: 28_800,
  },
  {
    name: '`./wow`, the WOW.js drop-in',
    code: "export { default } from '@sightline/core/wow'",
    limit: 14_100,
  },
  {
    id: 'text',
    name: '`text`, on top of `./lite`',
    code: `${liteScan}; export { text } from '@sightline/core/text'`,
    onTopOf: 'lite',
    limit: 4560,
  },
  {
    id: 'count',
    name: '`count`, on top of `./lite`',
    code: `${liteScan}; export { count } from '@sightline/core/text'`,
    onTopOf: 'lite',
    limit: 2990,
  },
  {
    id: 'aos',
    name: 'AOS with its CSS',
    job: 'reveal',
    code: "export { default } from 'aos'; import 'aos/dist/aos.css'",
  },
  {
    name: 'sal.js with its CSS',
    job: 'reveal',
    code: "export { default } from 'sal.js'; import 'sal.js/dist/sal.css'",
  },
  { name: 'ScrollReveal', job: 'reveal', code: "export { default } from 'scrollreveal'" },
  // By path, since the file that its `browser` condition names has no exports.
  {
    name: 'usal',
    job: 'reveal',
    code: "export { default } from './node_modules/usal/index.esm.js'",
  },
  {
    name: 'Motion `inView` and `animate`',
    job: 'reveal',
    code: "export { animate, inView } from 'motion'",
  },
  {
    name: 'Motion `inView` and mini `animate`',
    job: 'reveal',
    code: "export { inView } from 'motion'; export { animate } from 'motion/mini'",
  },
  {
    name: 'GSAP with ScrollTrigger',
    job: 'reveal',
    code: "export { gsap } from 'gsap'; export { ScrollTrigger } from 'gsap/ScrollTrigger'",
  },
  {
    id: 'track',
    name: '`track`',
    job: 'progress',
    code: "export { track } from '@sightline/core'",
    limit: 5000,
  },
  { name: 'Motion `scroll`', job: 'progress', code: "export { scroll } from 'motion'" },
  {
    id: 'use-in-view',
    name: 'React `useInView`',
    job: 'visibility',
    code: "export { useInView } from '@sightline/react'",
    limit: 5110,
  },
  {
    id: 'mini-use-in-view',
    name: 'React `useInView`, `./mini`',
    job: 'visibility',
    code: "export { useInView } from '@sightline/react/mini'",
    limit: 1630,
  },
  {
    name: 'react-intersection-observer `useInView`',
    job: 'visibility',
    code: "export { useInView } from 'react-intersection-observer'",
  },
  { id: 'spy', name: '`spy`', code: "export { spy } from '@sightline/core/spy'", limit: 3650 },
  scriptTag('sightline', 33_900),
  scriptTag('mini', 16_500),
  scriptTag('extras', 15_000),
  scriptTag('aos', 30_300),
  scriptTag('wow', 15_300),
  scriptTag('debug', 14_700),
];

/** A production bundle of some code, less the framework that a site has anyway. */
export const bundleOptions = (
  contents: string,
  resolveDir = join(import.meta.dirname, '..'),
): BuildOptions => ({
  stdin: { contents, resolveDir },
  bundle: true,
  minify: true,
  format: 'esm',
  logLevel: 'error',
  external: ['react', 'react-dom', 'vue', 'svelte'],
  // Naming a condition turns off esbuild's own `module`.
  conditions: ['production', 'module'],
  define: { 'process.env.NODE_ENV': '"production"' },
});
