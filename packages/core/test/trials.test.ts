import { expect, test } from 'vitest';
import { trialsFor } from '../src/reveal/room/fit-keyframes';

const endingOn = (last) => trialsFor([{ offset: 0, transform: 'translateY(100%)' }, last]);

// Minifiers shorten `translate3d(0, 0, 0)`, as in animate.min.css.
test.for(['none', 'translate3d(0px, 0px, 0px)', 'translateZ(0px)', 'translate(0px, 0%)'])(
  'an end on %s is at rest, and is not tried out',
  (transform) => expect(endingOn({ offset: 1, transform })).toEqual([0]),
);

test.for([
  { transform: 'translateZ(10px)' },
  { transform: 'translate(0px, 0.5px)' },
  { transform: 'translateZ(0px) scale(2)' },
  { transform: 'none', translate: '40px' },
])('an end on %o is tried out', (styles) =>
  expect(endingOn({ offset: 1, ...styles })).toEqual([0, 1]),
);
