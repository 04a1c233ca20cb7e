import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import './hidden.css';

gsap.registerPlugin(ScrollTrigger);

// `batch` makes tweens only as items arrive, which costs less than a tween for each up front.
ScrollTrigger.batch('.item', {
  once: true,
  onEnter: (items) => gsap.fromTo(items, { y: 24 }, { opacity: 1, y: 0, duration: 0.4 }),
});
