// A server component: the package has to bring its own 'use client'.
import { Reveal } from '@sightline/react';
import Link from 'next/link';
import { Seen } from './seen';

export default function Home() {
  return (
    <main>
      <Reveal as="h1" id="hero">
        Home
      </Reveal>
      <Reveal as="p" id="far" effect="zoom-in" style={{ marginTop: '200vh' }}>
        Far down the home page
      </Reveal>
      <Seen />
      <Link id="link" href="/other">
        Other
      </Link>
      <Reveal as="p" id="last" style={{ margin: '200vh 0' }}>
        Last
      </Reveal>
    </main>
  );
}
