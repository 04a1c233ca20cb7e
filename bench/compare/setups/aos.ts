import AOS from 'aos';
import 'aos/dist/aos.css';

AOS.init({
  duration: 800,
  once: true,
  ...(REMEDY === 'spring' && { easing: 'ease-out-back' }),
  ...(REMEDY === 'reduced' && { disable: matchMedia('(prefers-reduced-motion)').matches }),
});

if (REMEDY === 'shift') addEventListener('shifted', () => AOS.refresh());
