import { animate, inView } from 'motion';
import './hidden.css';

inView('.item', (element) => {
  // A whole `transform`, unlike `y`, lets Motion hand the animation to the browser.
  const keyframes = { opacity: [0, 1], transform: ['translateY(24px)', 'translateY(0px)'] };
  animate(element, keyframes, { duration: 0.4, ease: 'easeOut' });
});
