import { count, text } from '@sightline/core/text';
import { Reveal, useScrollSpy } from '@sightline/react';
import { useRef } from 'react';
import { log, range } from '../shared.js';

export function Article({ duration, headline, figure, chapters, line, label }) {
  const nav = useRef(null);
  const headings = useRef([]);
  const { active, index, progress } = useScrollSpy(headings, {
    links: nav,
    line,
    onChange: (_, at) => log(`${label} ${at}`),
  });
  return (
    <article>
      <nav ref={nav}>
        {range(chapters).map((n) => (
          <a key={n} href={`#chapter${n}`}>
            Chapter {n}
          </a>
        ))}
        <output id="place">{`${active?.id} ${index} ${progress.toFixed(1)}`}</output>
      </nav>
      {range(chapters).map((n) => (
        <h2
          key={n}
          id={`chapter${n}`}
          ref={(element) => {
            headings.current[n - 1] = element;
          }}
        >
          Chapter
        </h2>
      ))}
      <Reveal as="p" id="headline" effect={text({ stagger: 10 })} duration={duration}>
        {headline}
      </Reveal>
      <Reveal as="p" id="figure" effect={count()} duration={duration}>
        {figure} users
      </Reveal>
    </article>
  );
}
