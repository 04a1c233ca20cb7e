import { animate, inView } from 'motion';

function start(): void {
  // Hidden by the script and not by a stylesheet, so that it shows if the script fails.
  for (const item of document.querySelectorAll<HTMLElement>('.item')) item.style.opacity = '0';

  inView('.item', (item) => {
    const travel = item.matches('.slide') ? { x: [100, 0] } : { y: [24, 0] };
    animate(
      item,
      { opacity: [0, 1], ...(REMEDY === 'own' ? { translate: ['0px 24px', '0px 0px'] } : travel) },
      REMEDY === 'spring'
        ? { type: 'spring', stiffness: 60, damping: 4 }
        : {
            duration: 0.8,
            ...(REMEDY === 'reduced' && {
              reduceMotion: matchMedia('(prefers-reduced-motion)').matches,
            }),
          },
    );
  });
}

start();
if (REMEDY === 'added') addEventListener('added', start);
