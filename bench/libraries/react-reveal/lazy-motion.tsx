import { domAnimation, LazyMotion } from 'motion/react';
import * as m from 'motion/react-m';
import { renderCards } from '../render-cards.tsx';
import { fadeUp } from './fade-up.ts';

renderCards((numbers) => (
  <LazyMotion features={domAnimation}>
    {numbers.map((number) => (
      <m.div key={number} className="item card" {...fadeUp}>
        Card {number}
      </m.div>
    ))}
  </LazyMotion>
));
