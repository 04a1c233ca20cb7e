import type { Ref } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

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

  const grid = document.querySelector('main') as HTMLElement;
  const numbers = Array.from({ length: Number(grid.dataset.size) }, (_, index) => index + 1);
  flushSync(() => createRoot(grid).render(numbers.map((n) => <Card key={n} number={n} />)));
}
