import * as lite from '@sightline/core/lite';
import * as core from '@sightline/core/mini';
import { spring } from '@sightline/core/spring';
import { text } from '@sightline/core/text';
import * as react from '@sightline/react/mini';
import * as svelte from '@sightline/svelte/mini';
import * as vue from '@sightline/vue/mini';

const options: core.RevealOptions = { effect: text(), onStart: (_, { inView }) => inView };
const watching: core.InViewOptions = { threshold: [0.5], onEnter: (_, { ratio }) => ratio };

// What is written for the small entry suits the full engine.
lite.reveal('p', options);
lite.inView(document.body, watching);

core.scan(document, { offset: 100, effect: { from: { opacity: 0 } } });
// @ts-expect-error Only the full engine has anchors.
core.scan(document, { anchor: '#top' });
// @ts-expect-error Or keyframes.
core.reveal('p', { effect: [{ opacity: 0 }, { opacity: 1 }] });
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
    <react.Reveal key={2} rootMargin={10} />,
    <react.Reveal key={3} effect={{ opacity: 0, y: 40 }} easing={[0, 0, 0.2, 1]} offset={50} />,
    <react.RevealGroup key={4} select=".card" threshold={0.5} initial="load" {...spring()} />,
    // @ts-expect-error
    <react.Reveal key={5} whileInView={{ opacity: 1 }} />,
  ];
}

vue.useReveal(document.body, options);
vue.useReveal(document.body, { effect: { x: '-50%' }, ...spring() });
// @ts-expect-error
vue.useReveal(document.body, { anchor: '#top' });
// @ts-expect-error
vue.useInView(document.body).direction;

svelte.reveal(document.body, options);
svelte.reveal(document.body, { effect: { scale: 0.9 }, ...spring() });
// @ts-expect-error
svelte.reveal(document.body, { rootMargin: 10 });
// @ts-expect-error
svelte.createReveal().pause();
