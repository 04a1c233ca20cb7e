import type { Direction } from '@sightline/core/lite';
import { computed, type Ref } from 'vue';

/** A reading's direction, changing only at a turn: each step of a scroller makes a new object. */
export const directionOf = (
  reading: Ref<{ inView: boolean; direction?: Direction } | undefined>,
): Readonly<Ref<Direction>> =>
  computed((previous?: Direction) => {
    const { vertical, horizontal } = reading.value?.direction ?? {};
    const isSame = previous && previous.vertical === vertical && previous.horizontal === horizontal;
    return isSame ? previous : { vertical, horizontal };
  });
