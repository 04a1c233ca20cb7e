import { renderCards } from '../render-cards.tsx';

renderCards((numbers) =>
  numbers.map((number) => (
    <div key={number} className="item card">
      Card {number}
    </div>
  )),
);
