'use client';

import { useInView } from '@sightline/react';

export function Seen() {
  const { ref, inView } = useInView();
  return (
    <p id="seen" ref={ref}>
      {inView ? 'in view' : 'out of view'}
    </p>
  );
}
