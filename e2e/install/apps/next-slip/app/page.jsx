import { Reveal } from '@sightline/react/mini';

export default function Home() {
  return (
    <Reveal id="slip" easing="wobbly" style={{ marginTop: '200vh' }}>
      An option with a bad value
    </Reveal>
  );
}
