import { Reveal, RevealGroup, useInView, useScrollProgress } from '@sightline/react';
import { useState } from 'react';
import { cover, percent, viewsUpTo } from './content.ts';

export function Walk() {
  const [count, setCount] = useState(12);
  const seen = useInView({ initialInView: true });
  const list = useScrollProgress();

  return (
    <article className="walk">
      <p className="readout">
        <span>Cover {seen.inView ? 'in' : 'out of'} view</span>
        <span>Progress {percent(list.progress)}</span>
      </p>
      <img ref={seen.ref} src={cover} alt="Hills at dusk" />
      <Reveal as="h2" effect="fade-right" once={false}>
        Views from the ridge path
      </Reveal>
      <RevealGroup as="ul" ref={list.ref} effect="zoom-in" stagger={80}>
        {viewsUpTo(count).map(({ id, name, src }) => (
          <li key={id}>
            <img src={src} alt="" />
            {name}
          </li>
        ))}
      </RevealGroup>
      <button className="button" type="button" onClick={() => setCount(count + 3)}>
        Walk further
      </button>
    </article>
  );
}
