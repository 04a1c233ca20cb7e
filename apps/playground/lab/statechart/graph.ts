import { revealMachine } from '@sightline/core/machine';

export interface Edge {
  from: string;
  to: string;
  /** The events that can take it. */
  events: string[];
}

const { root } = revealMachine;

export const states = Object.keys(root.states);

/** One edge for each pair of states that the machine can move between. */
export const edges: Edge[] = Object.values(root.states).flatMap((state) => {
  // A state also takes the transitions of the machine's root.
  const transitions = [state, root].flatMap((node) =>
    [...node.transitions.values(), node.always ?? []].flat(),
  );
  return states.flatMap((to) => {
    const events = transitions
      .filter(({ target }) => target?.some(({ key }) => key === to))
      .map(({ eventType }) => eventType || 'always');
    return to !== state.key && events.length
      ? [{ from: state.key, to, events: [...new Set(events)] }]
      : [];
  });
});
