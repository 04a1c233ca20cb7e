import { writeFileSync } from 'node:fs';
import { poseOf } from '../src/reveal/effects/pose';
import { presets } from '../src/reveal/effects/presets';
import { CAP } from '../src/reveal/effects/stagger';
import type { PresetName } from '../src/reveal/effects/types';
import { GROUP_MARK, poseVariables, type Variables } from '../src/reveal/entrance/variables';
import { DEFAULTS } from '../src/reveal/options/defaults';

const LOAD = '[data-reveal-initial=load]';
const GROUP = `:is(${LOAD}[data-reveal-group]:not([data-reveal-select]),[${GROUP_MARK}])`;
const SINGLE = `${LOAD}:not([data-reveal-group]:not([data-reveal]))`;
const CHILD = `${GROUP}>:not([data-reveal-initial],[data-reveal-disabled]>*,sightline-curtain,sightline-text)`;

/** What plays. An engine ends the match for good by writing a state. */
const PLAYS = `:is(${SINGLE},${CHILD}):not([data-reveal-state],[data-reveal-disabled])`;

/** A group with more children than this is taken for a list that goes on below the screen. */
const SMALL_GROUP = 12;
/** A child's turn is counted in two digits of this base. Later children share the last turn. */
const BASE = 5;

/** From 0, Chromium would never count the element as the largest contentful paint. */
const FAINT = 'opacity:max(.01,var(--reveal-opacity))';

const v = (name: string): string => `var(--reveal-${name})`;

const set = (variables: Variables): string =>
  Object.entries(variables)
    .flatMap(([name, value]) => (value === undefined ? [] : `--reveal-${name}:${value}`))
    .join(';');

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Every value is set afresh on each element that asks, or one reveal would inherit another's. */
function values(): string {
  const { duration, delay, easing, distance, stagger, effect } = DEFAULTS;
  const timing = set({
    duration: `${duration}ms`,
    delay: `${delay}ms`,
    stagger: `${stagger}ms`,
    easing,
    swing: 0,
    distance: `${distance}px`,
  });
  const atRest = set({
    fade: 'reveal-fade',
    opacity: 0,
    x: '0px',
    y: '0px',
    scale: 1,
    rotate: '0deg',
    filter: 'none',
    keyframes: 'reveal-move',
    gauge: 'none',
  });
  const named = (attribute: string): string =>
    `[${attribute}]:where(:not([${attribute}=""],[${attribute}=true]))`;
  const pose = (name: PresetName): string => set(poseVariables(poseOf(name)));
  const byName = (Object.keys(presets) as PresetName[]).map(
    (name) => `[data-reveal=${name}],[data-reveal-group=${name}]{${pose(name)}}`,
  );
  return `
    ${LOAD},[${GROUP_MARK}]{${timing};${atRest};${pose(effect)}}
    ${named('data-reveal')},${named('data-reveal-group')}{${atRest}}
    ${byName.join('')}
    :root{--reveal-entrance:1;--reveal-end:1;--reveal-dir:1}
    [dir=ltr]{--reveal-dir:1}
    [dir=rtl]{--reveal-dir:-1}
    :is(html,body)[dir=rtl]{--reveal-end:-1}`;
}

/** Gives each child of a group its turn, and those of a small group the last turn too. */
function turns(): string {
  const child = (selector: string, variables: Variables): string =>
    `${GROUP}>${selector}{${set(variables)}}`;
  const digits = range(1, BASE - 1);
  return [
    `:where(${PLAYS}){${set({ ones: 0, fives: 0, last: 1 })}}`,
    ...digits.map((ones) => child(`:nth-child(${BASE}n+${ones + 1})`, { ones })),
    ...range(1, BASE).map((fives) => child(`:nth-child(n+${BASE * fives + 1})`, { fives })),
    child(`:nth-child(n+${BASE * BASE + 1})`, { ones: 0 }),
    ...range(2, SMALL_GROUP - 1).map((last) =>
      child(`:first-child:nth-last-child(${last + 1})~*`, { last }),
    ),
  ].join('');
}

/**
 * The gauge is no motion: its place on a view timeline says how many of its own widths lie between an
 * element and the far side of its scroller. A pose reaches no further, so it cannot widen the page.
 */
const MOST_ROOM = 9;
const ROOM = `max(${v('gauged')},var(--reveal-room,0))/(1 + ${v('swing')})`;
/** How far a pose may start from the far side, given that an easing's swing carries it back past rest. */
const ROOM_TO_SWING = `(${ROOM} + .0001)/(${v('swing')}*2 + .000001)`;

function keyframes(): string {
  const end = v('end');
  const scale = `clamp(1 - ${ROOM_TO_SWING}*2,${v('scale')},1 + ${ROOM}*2)`;
  const roomBesideScale = `(${ROOM} - (${scale} - 1)/2)`;
  const x = `calc(${end}*clamp(${ROOM_TO_SWING}*-100%,${end}*${v('x')},${roomBesideScale}*100%))`;
  const rotate = `clamp(${ROOM}*-1rad,${v('rotate')},${ROOM}*1rad)`;
  // Perspective enlarges the near edge, so it is flattened as the room runs out.
  const flip = (degrees: number): string =>
    `animation-composition:add;transform:perspective(calc(2500px/clamp(.001,${ROOM}*9,1))) rotate3d(${v('axis')},${degrees}deg)`;
  return `
    @property --reveal-gauged{syntax:"<number>";inherits:false;initial-value:0}
    @keyframes reveal-gauge{to{--reveal-gauged:${MOST_ROOM}}}
    @keyframes reveal-fade{0%{${FAINT}}}
    @keyframes reveal-move{0%{
      animation-composition:add;
      translate:${x} ${v('y')};
      transform:scale(${scale}) rotate(${rotate});
      filter:${v('filter')}
    }}
    @keyframes reveal-flip{0%{${flip(Math.abs(presets['flip-up'].rotateX ?? 0))}}to{${flip(0)}}}
    @keyframes reveal-wipe{0%{clip-path:${presets.wipe.styles?.clipPath}}to{clip-path:inset(-1em)}}`;
}

/**
 * An element whose own `animation` wins fades by a transition. On the others, `revert-layer` keeps
 * the two fades from multiplying. Firefox takes that for 1, not the element's own, so it goes without.
 */
const fadeBesideOwnAnimation = (): string => `
  @media screen and (prefers-reduced-motion:no-preference){@supports not (-moz-orient:inline){
    @keyframes reveal-fade{0%{${FAINT}}to{opacity:revert-layer}}
    @starting-style{${PLAYS}{${FAINT}}}
    ${PLAYS}{transition:opacity ${v('duration')} ${v('easing')} ${v('wait')}}
  }}`;

function plays(): string {
  const cap = `max(${CAP}ms,${v('stagger')})`;
  const turn = `(${v('ones')} + ${v('fives')}*${BASE})`;
  const wait = `calc(${v('delay')} + min(${turn}*min(${v('stagger')},${cap}/${v('last')}),${cap}))`;
  // With its name taken off and put back, as after a blur or a print, an animation would start again.
  const atOnce = '{animation-duration:0s;animation-delay:0s;transition:none}';
  return `
    ${PLAYS}{
      --reveal-wait:${wait};
      animation-name:${v('fade')},${v('keyframes')},${v('gauge')};
      animation-duration:${v('duration')},${v('duration')},1s;
      animation-delay:${v('wait')},${v('wait')},0s;
      animation-timing-function:${v('easing')},${v('easing')},linear;
      animation-fill-mode:backwards,backwards,both;
      animation-timeline:auto,auto,view(inline 0px);
      animation-range:normal,normal,entry-crossing 100% entry-crossing ${(MOST_ROOM + 1) * 100}%
    }
    @supports not (animation-timeline:view()){${PLAYS}{animation-name:${v('fade')},${v('keyframes')}}}
    ${fadeBesideOwnAnimation()}
    @media print,(prefers-reduced-motion){${PLAYS}${atOnce}}
    ${PLAYS}:is(:focus-within:not(:active),:target,:has(:target))${atOnce}`;
}

/** Writes entrance.css. It is in a layer, so that an `animation` of the page's wins. */
export function writeEntrance(path: string): void {
  const css = `@layer{${keyframes()}${values()}${turns()}${plays()}}`;
  writeFileSync(path, `${css.replace(/\n\s*/g, '')}\n`);
}
