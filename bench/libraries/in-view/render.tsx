import type { Ref } from 'react';
import { renderCards } from '../render-cards.tsx';

type Hook = () => { ref?: Ref<HTMLDivElement>; inView: boolean };

/** Fills the grid with cards that each call the hook and render its answer. */
export function render(useInView: Hook): void {
  function Card({ number }: { number: number }) {
    const { ref, inView } = useInView();
    return (
      <div ref={ref} className="item card" data-in-view={inView}>
        Card {number}
      </div>
    );
  }

  renderCards((numbers) => numbers.map((n) => <Card key={n} number={n} />));
}
