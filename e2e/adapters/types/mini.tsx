import * as lite from '@sightline/core/lite';
import * as core from '@sightline/core/mini';
import { text } from '@sightline/core/text';
import * as react from '@sightline/react/mini';
import * as svelte from '@sightline/svelte/mini';
import * as vue from '@sightline/vue/mini';

const options: core.RevealOptions = { effect: text(), onStart: (_, { inView }) => inView };
const watching: core.InViewOptions = { threshold: [0.5], onEnter: (_, { ratio }) => ratio };

// What is written for the small entry suits the full engine.
lite.reveal('p', options);
lite.inView(document.body, watching);

// @ts-expect-error Only the full engine has trigger lines.
core.scan(document, { offset: 100 });
// @ts-expect-error Or keyframes.
core.reveal('p', { effect: { from: { opacity: 0 } } });
// @ts-expect-error Or a pause.
core.reveal('p').pause();
// @ts-expect-error Or a dwell.
core.inView(document.body, { dwell: 100 });
// @ts-expect-error Or a velocity.
core.inView(document.body, { onEnter: (_, reading) => reading.velocity });

export function Types() {
  // @ts-expect-error
  react.useInView().direction;
  // @ts-expect-error
  react.useReveal({ exit: true });
  return [
    <react.Reveal key={1} as="a" href="/" stagger={50} />,
    // @ts-expect-error
    <react.Reveal key={2} threshold={0.5} />,
  ];
}

vue.useReveal(document.body, options);
// @ts-expect-error
vue.useReveal(document.body, { anchor: '#top' });
// @ts-expect-error
vue.useInView(document.body).direction;

svelte.reveal(document.body, options);
// @ts-expect-error
svelte.reveal(document.body, { rootMargin: 10 });
// @ts-expect-error
svelte.createReveal().pause();
