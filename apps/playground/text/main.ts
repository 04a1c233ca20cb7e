import { reveal } from '@sightline/core';
import { count, type TextOptions, text } from '@sightline/core/text';
import { byId } from '../lab/dom.ts';

const samples = reveal('.sample', { effect: text(), initial: 'animate' });
const figures = reveal('.figure', { effect: count(), initial: 'animate', stagger: 100 });

/** Reads a control, and shows its value in the code sample. */
function choice<Name extends 'by' | 'effect'>(name: Name): TextOptions[Name] {
  const { value } = byId(name) as HTMLSelectElement;
  byId(`shown-${name}`).textContent = value;
  return value as TextOptions[Name];
}

byId('controls').addEventListener('change', () => {
  samples.update({ effect: text({ by: choice('by'), effect: choice('effect') }) });
  samples.reset();
});

byId('replay').addEventListener('click', () => {
  samples.reset();
  figures.reset();
});
