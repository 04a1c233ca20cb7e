import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';

export interface Import {
  name: string;
  /** Imports with the same job are compared. */
  job: 'reveal' | 'progress' | 'visibility';
  code: string;
  /** The target, in bytes. Only Sightline's imports have one. */
  budget?: number;
  /** For an import over its budget: the size that CI holds it to. The budget still shows as missed. */
  ceiling?: number;
}

export const imports: Import[] = [
  {
    name: '`scan`, default entry',
    job: 'reveal',
    code: "export { scan } from '@sightline/core'",
    budget: 20_000,
    ceiling: 27_000,
  },
  {
    name: '`scan`, `./lite`',
    job: 'reveal',
    code: "export { scan } from '@sightline/core/lite'",
    budget: 7000,
    ceiling: 14_000,
  },
  {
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
    name: '`track`',
    job: 'progress',
    code: "export { track } from '@sightline/core'",
    budget: 2500,
    ceiling: 4200,
  },
  { name: 'Motion `scroll`', job: 'progress', code: "export { scroll } from 'motion'" },
  {
    name: 'React `useInView`',
    job: 'visibility',
    code: "export { useInView } from '@sightline/react'",
    budget: 2000,
    ceiling: 4600,
  },
  {
    name: 'react-intersection-observer `useInView`',
    job: 'visibility',
    code: "export { useInView } from 'react-intersection-observer'",
  },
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
  define: { 'process.env.NODE_ENV': '"production"' },
});
