import { Reveal } from '@sightline/react/mini';
import { renderCards } from '../render-cards.tsx';

renderCards((numbers) =>
  numbers.map((number) => (
    <Reveal key={number} className="item card" effect="fade-up" duration={400}>
      Card {number}
    </Reveal>
  )),
);
