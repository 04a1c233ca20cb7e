// A server component: a pose and a spring are plain data.
import { spring } from '@sightline/core/spring';
import { Reveal, RevealGroup } from '@sightline/react/mini';
import Link from 'next/link';

export default function Landing() {
  return (
    <main>
      <Reveal as="h1" id="hero" effect={{ opacity: 0, y: 40 }} style={{ color: 'teal' }}>
        Landing
      </Reveal>
      <RevealGroup as="ul" stagger={100}>
        <li>One</li>
        <li id="step">Two</li>
      </RevealGroup>
      <Link id="link" href="/other">
        Other
      </Link>
      <Reveal as="p" id="far" {...spring({ bounce: 0.3 })} style={{ margin: '200vh 0' }}>
        Far
      </Reveal>
    </main>
  );
}
