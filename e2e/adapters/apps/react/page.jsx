import {
  Reveal,
  RevealGroup,
  SightlineProvider,
  useInView,
  useOnInView,
  useReveal,
  useScrollProgress,
} from '@sightline/react';
import { StrictMode, useRef } from 'react';
import { log, margin, range, statusOf, visit } from '../shared.js';
import { Article } from './article.jsx';
import { Landing } from './landing.jsx';
import { Scrubbed } from './scrubbed.jsx';

function Inner({ root }) {
  const ref = useOnInView(visit, { root, rootMargin: '100px' });
  return (
    <p id="inner" ref={ref}>
      Inner
    </p>
  );
}

function Scroller() {
  const root = useRef(null);
  return (
    <div id="scroller" ref={root}>
      <Inner root={root} />
    </div>
  );
}

function Progress() {
  const { ref, progress } = useScrollProgress();
  return (
    <div id="tracked" ref={ref}>
      <output id="progress">{progress.toFixed(2)}</output>
    </div>
  );
}

function Page(props) {
  const { active, duration, once, disabled, label } = props;
  const { ref: heroRef } = useReveal({ duration });
  const { ref: seenRef, measured, inView } = useInView();
  const { ref: cardRef } = useReveal({
    duration,
    once,
    disabled,
    rootMargin: margin(),
    onStart: () => log(`start ${label}`),
  });
  const { ref: lateRef, state } = useReveal({ duration });
  const { ref: lastRef } = useInView({ onEnter: visit });
  return (
    <main>
      <output id="status" ref={(element) => void (props.readsLayout && element?.offsetWidth)}>
        {statusOf(measured, inView)}
      </output>
      <h1
        id="hero"
        ref={(element) => {
          heroRef(element);
          seenRef(element);
        }}
      >
        Hero
      </h1>
      <button
        id="card"
        type="button"
        ref={(element) => cardRef(element)}
        className={active ? 'on' : 'off'}
        style={{ color: active ? 'red' : 'blue' }}
      >
        Card
      </button>
      <section>
        {props.late > 0 && (
          <p id="late" key={props.late} ref={lateRef}>
            Late
          </p>
        )}
        <output id="state">{state}</output>
      </section>
      <RevealGroup as="ul" id="group" duration={duration} stagger={20}>
        {range(props.items).map((n) => (
          <li id={`item${n}`} key={n}>
            Item
          </li>
        ))}
      </RevealGroup>
      <Scroller key={props.scroller} />
      <ol id="rows">
        {range(props.rows).map((n) => (
          <li id={`row${n}`} key={n} ref={n === props.rows ? lastRef : undefined}>
            Row
          </li>
        ))}
      </ol>
      <Progress />
      <SightlineProvider reveal={{ duration: props.themeDuration, easing: 'ease-in' }}>
        <footer>
          <Reveal as="p" id="themed" easing="linear">
            Themed
          </Reveal>
        </footer>
      </SightlineProvider>
    </main>
  );
}

const views = { page: Page, article: Article, landing: Landing, scrubbed: Scrubbed };

export function App(props) {
  const View = views[props.view];
  return <StrictMode>{props.mounted && <View {...props} />}</StrictMode>;
}
