// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { getAdjacencyMap, getShortestPaths, toDirectedGraph } from 'xstate/graph';
import { startActor } from '../src/machine/actor';
import { revealMachine } from '../src/machine/chart';
import * as guards from '../src/machine/guards';
import { startLookup } from '../src/machine/lookup';
import { table, tableWithoutExit } from '../src/machine/table.generated';

const STATES = ['hidden', 'animating', 'shown', 'resetting', 'bypassed'];
const FACTS = {
  exempt: [false, true],
  seen: [false, true],
  ahead: [false, true],
  once: [true, false],
  exit: [false, true],
  reset: ['any', 'before'],
};

/** Every event, with every combination of facts. */
const events = Object.entries({ type: revealMachine.events, ...FACTS }).reduce(
  (all, [key, values]) =>
    all.flatMap((event) => values.map((value) => ({ ...event, [key]: value }))),
  [{}],
);
const traversal = { events, input: undefined, serializeState: ({ value }) => value };

/** Sends one event from a state, and returns the next state and the actions as one line. */
function step(start, state, event) {
  const actions = [];
  const next = start(state, (action) => actions.push(action), {}, 'test').send(event);
  return [next, ...actions].join(' ');
}

test('every state can be reached, and an actor follows each path to it', () => {
  expect(Object.keys(revealMachine.states).sort()).toEqual(STATES.toSorted());
  const paths = getShortestPaths(revealMachine, traversal);
  expect(paths.map(({ state }) => state.value).sort()).toEqual(STATES.toSorted());
  for (const { steps } of paths) {
    const actor = startActor('hidden', () => {}, {}, 'test');
    for (const { event, state } of steps.slice(1)) expect(actor.send(event)).toBe(state.value);
  }
});

test('every transition of the chart is taken by some event', () => {
  const taken = new Set(
    Object.values(getAdjacencyMap(revealMachine, traversal)).flatMap(({ state, transitions }) =>
      Object.values(transitions).flatMap(({ event }) =>
        revealMachine.getTransitionData(state, event),
      ),
    ),
  );
  const edges = toDirectedGraph(revealMachine).children.flatMap(({ edges }) => edges);
  expect(edges.length).toBeGreaterThan(25);
  expect(edges.filter(({ transition }) => !taken.has(transition)).map(({ id }) => id)).toEqual([]);
});

test('the table agrees with the actor on every state, event and guard outcome', () => {
  for (const guard of Object.values(guards)) {
    expect(new Set(events.map((event) => !!guard(event))).size).toBe(2);
  }
  for (const state of STATES) {
    for (const event of events) {
      expect(step(startLookup, state, event), JSON.stringify([state, event])).toBe(
        step(startActor, state, event),
      );
    }
  }
});

test('an exempt or destroyed item is never left hidden or moving', () => {
  const ways = events.filter(
    ({ type, exempt }) => type === 'DESTROY' || (type === 'ARM' && exempt),
  );
  for (const state of STATES) {
    for (const event of ways) expect(step(startActor, state, event)).toMatch(/^(shown|bypassed)/);
  }
});

describe('decisions', () => {
  const repeat = { once: false };
  const exit = { once: false, exit: true };
  test.for([
    ['hidden', 'ARM', {}, 'hidden conceal'],
    ['hidden', 'ARM', { seen: true }, 'bypassed release'],
    ['hidden', 'ENTER', {}, 'animating start play'],
    ['hidden', 'SHOW', { exempt: true }, 'shown start finish release'],
    ['animating', 'FINISH', {}, 'shown finish release'],
    ['animating', 'GONE', {}, 'animating'],
    ['animating', 'GONE', repeat, 'hidden conceal reset'],
    ['animating', 'LEAVE', exit, 'resetting rewind'],
    ['shown', 'GONE', {}, 'shown'],
    ['shown', 'GONE', repeat, 'hidden conceal reset'],
    ['shown', 'GONE', { ...repeat, exempt: true }, 'shown'],
    ['shown', 'GONE', { ...repeat, reset: 'before' }, 'shown'],
    ['shown', 'GONE', { ...repeat, reset: 'before', ahead: true }, 'hidden conceal reset'],
    ['shown', 'LEAVE', repeat, 'shown'],
    ['shown', 'LEAVE', { exit: true }, 'shown'],
    ['shown', 'LEAVE', exit, 'resetting rewind'],
    ['shown', 'RESET', {}, 'hidden conceal reset'],
    ['shown', 'RESET', { exempt: true }, 'shown'],
    ['resetting', 'ENTER', {}, 'animating start play'],
    ['resetting', 'FINISH', {}, 'hidden conceal reset'],
    ['bypassed', 'ENTER', {}, 'shown start finish release'],
    ['bypassed', 'ARM', { seen: true }, 'bypassed'],
    ['bypassed', 'ARM', {}, 'hidden conceal'],
  ])('%s + %s %j: %s', ([state, type, facts, expected]) => {
    expect(step(startActor, state, { type, ...facts })).toBe(expected);
  });
});

test("the small engine's table is the machine's, less what only an exit can reach", () => {
  const { resetting, ...rest } = table;
  const rows = Object.entries(rest).map(([state, { LEAVE, ...rules }]) => [state, rules]);
  expect(tableWithoutExit).toEqual(Object.fromEntries(rows));
  const targets = Object.values(tableWithoutExit).flatMap(Object.values).flat();
  expect(targets.map(([, target]) => target)).not.toContain('resetting');
});
