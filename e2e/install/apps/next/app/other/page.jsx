import { Reveal, RevealGroup } from '@sightline/react';

export default function Other() {
  return (
    <main>
      <Reveal as="h1" id="title">
        Other
      </Reveal>
      <RevealGroup as="ul" stagger={50} style={{ margin: '200vh 0' }}>
        <li>One</li>
        <li id="card">Two</li>
      </RevealGroup>
    </main>
  );
}
