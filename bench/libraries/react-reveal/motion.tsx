import { motion } from 'motion/react';
import { renderCards } from '../render-cards.tsx';
import { fadeUp } from './fade-up.ts';

renderCards((numbers) =>
  numbers.map((number) => (
    <motion.div key={number} className="item card" {...fadeUp}>
      Card {number}
    </motion.div>
  )),
);
