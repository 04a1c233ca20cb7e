import { useScrollProgress, useScrub } from '@sightline/react/lite';
import { useEffect, useRef } from 'react';
import { log } from '../shared.js';

function Whole() {
  const { progress } = useScrollProgress({ range: 'scroll' });
  return <output id="whole">{progress.toFixed(2)}</output>;
}

export function Scrubbed({ active, disabled, faintest }) {
  const subject = useRef(null);
  const { ref: barRef } = useScrub(!disabled && { opacity: [0, 1] }, { range: 'scroll' });
  const { ref: fadedRef } = useScrub([{ opacity: faintest }, { opacity: 1 }], {
    subject,
    range: ['entry 0%', 'cover 50%'],
  });
  const { ref: rangedRef } = useScrollProgress({
    range: ['entry 0%', 'cover 50%'],
    onProgress: () => log('progress'),
  });
  useEffect(() => log('render'));
  return (
    <main className={active ? 'on' : 'off'}>
      <nav>
        <Whole />
        <p id="bar" ref={barRef}>
          Bar
        </p>
        <p id="faded" ref={fadedRef}>
          Faded
        </p>
      </nav>
      <h1>Top</h1>
      <div id="tracked" ref={subject}>
        <p ref={rangedRef}>Subject</p>
      </div>
    </main>
  );
}
