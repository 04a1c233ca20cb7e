import type { Direction, Reading } from '@sightline/core/lite';
import { computed, type Ref } from 'vue';

/** A reading's direction, changing only at a turn: each step of a scroller makes a new object. */
export const directionOf = (reading: Ref<Reading | undefined>): Readonly<Ref<Direction>> =>
  computed((previous?: Direction) => {
    const { vertical, horizontal } = reading.value?.direction ?? {};
    const isSame = previous && previous.vertical === vertical && previous.horizontal === horizontal;
    return isSame ? previous : { vertical, horizontal };
  });
