import { inView } from 'motion';
import { animate } from 'motion/mini';

for (const item of document.querySelectorAll<HTMLElement>('.item')) item.style.opacity = '0';

inView('.item', (item) => {
  animate(item, { opacity: [0, 1], translate: ['0px 24px', '0px 0px'] }, { duration: 0.8 });
});
