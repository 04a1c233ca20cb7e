import { Reveal } from '@sightline/react/mini';
import { renderCards } from '../render-cards.tsx';

renderCards((numbers) =>
  numbers.map((number) => (
    <Reveal key={number} className="item card" effect={{ opacity: 0, y: 24 }} duration={400}>
      Card {number}
    </Reveal>
  )),
);
