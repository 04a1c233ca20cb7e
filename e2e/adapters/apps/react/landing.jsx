import { spring } from '@sightline/core/spring';
import { Reveal, RevealGroup, useReveal } from '@sightline/react';
// Defaults reach the components of every entry.
import { SightlineProvider } from '@sightline/react/mini';
import { range } from '../shared.js';

function Lead() {
  const { ref, entrance } = useReveal({ effect: 'zoom-in' });
  return (
    <p id="lead" ref={ref} {...entrance}>
      Lead
    </p>
  );
}

export const Landing = ({ active, duration, items }) => (
  <SightlineProvider reveal={{ initial: 'load', duration, easing: 'linear' }}>
    <main>
      <header>
        <Reveal
          as="h1"
          id="hero"
          effect={{ opacity: 0, y: 40 }}
          style={{ color: active ? 'red' : 'blue' }}
        >
          Hero
        </Reveal>
        <Lead />
        <RevealGroup as="ul" stagger={100}>
          <li id="step1">One</li>
          <li id="step2">Two</li>
        </RevealGroup>
      </header>
      <Reveal
        as="p"
        id="posed"
        effect={{ opacity: 0, x: -30 }}
        easing={[0.4, 0, 0.2, 1]}
        offset={100}
      >
        Posed
      </Reveal>
      <Reveal as="div" id="tracked" threshold={0.5} {...spring({ bounce: 0.4, duration: 4000 })} />
      <RevealGroup as="ul" select=".card">
        {range(items).map((n) => (
          <li id={`item${n}`} key={n}>
            <p id={`card${n}`} className="card">
              Card
            </p>
          </li>
        ))}
      </RevealGroup>
    </main>
  </SightlineProvider>
);
