import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';

gsap.registerPlugin(ScrollTrigger);

function start(): void {
  for (const item of document.querySelectorAll('.item')) {
    gsap.from(item, {
      opacity: 0,
      ...(item.matches('.slide') ? { x: 100 } : { y: 24 }),
      duration: 0.8,
      scrollTrigger: { trigger: item, ...(REMEDY === 'scroller' && { scroller: '#scroller' }) },
      ...(REMEDY === 'own' && { clearProps: 'transform' }),
      ...(REMEDY === 'spring' && { ease: 'elastic.out', duration: 2 }),
    });
  }
}

if (REMEDY === 'reduced') gsap.matchMedia().add('(prefers-reduced-motion: no-preference)', start);
else if (REMEDY === 'print') gsap.matchMedia().add('screen', start);
else start();

if (REMEDY === 'shift') addEventListener('shifted', () => ScrollTrigger.refresh());
if (REMEDY === 'added') addEventListener('added', start);
if (REMEDY === 'pin') ScrollTrigger.create({ trigger: '#slot', pin: true, end: '+=600' });
