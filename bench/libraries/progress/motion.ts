import { scroll } from 'motion';

for (const item of document.querySelectorAll('.item')) {
  scroll((progress: number) => Object.assign(item, { progress }), {
    target: item,
    offset: ['start end', 'end start'],
  });
}
