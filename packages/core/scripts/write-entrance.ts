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
 * A gauge is no motion: its place on a view timeline says how many of its own sizes lie between an
 * element and the far side of its scroller. A pose reaches no further, so it adds no scrollbar.
 */
const MOST_ROOM = 9;
const NO_LIMIT = 9999;
const BESIDE = `max(${v('gauged')},var(--reveal-room,0))/(1 + ${v('swing')})`;
const BELOW = `${v('below')}/(1 + ${v('swing')})`;
const AROUND = `min(${BESIDE},${BELOW})`;

/** How far a pose may start from the far side, given that an easing's swing carries it back past rest. */
const toSwing = (room: string): string => `(${room} + .0001)/(${v('swing')}*2 + .000001)`;

function keyframes(): string {
  const end = v('end');
  const scale = `clamp(1 - ${toSwing(AROUND)}*2,${v('scale')},1 + ${AROUND}*2)`;
  const within = (room: string, travel: string): string =>
    `clamp(${toSwing(room)}*-100%,${travel},(${room} - (${scale} - 1)/2)*100%)`;
  const x = `calc(${end}*${within(BESIDE, `${end}*${v('x')}`)})`;
  const y = within(BELOW, v('y'));
  const rotate = `clamp(${AROUND}*-1rad,${v('rotate')},${AROUND}*1rad)`;
  // Perspective enlarges the near edge, so it is flattened as the room runs out.
  const flip = (degrees: number): string =>
    `animation-composition:add;transform:perspective(calc(2500px/clamp(.001,${AROUND}*9,1))) rotate3d(${v('axis')},${degrees}deg)`;
  // Until its foot is in sight, an element is in a scroller that has its scrollbar already.
  const footInSight = 100 / (MOST_ROOM + 1);
  return `
    @property --reveal-gauged{syntax:"<number>";inherits:false;initial-value:0}
    @keyframes reveal-gauge{to{--reveal-gauged:${MOST_ROOM}}}
    @property --reveal-below{syntax:"<number>";inherits:false;initial-value:${NO_LIMIT}}
    @keyframes reveal-below{
      0%,${footInSight - 0.01}%,to{--reveal-below:${NO_LIMIT}}
      ${footInSight - 0.01}%{animation-timing-function:step-start}
      ${footInSight}%{--reveal-below:0}
      99.99%{--reveal-below:${MOST_ROOM}}
    }
    @keyframes reveal-fade{0%{${FAINT}}}
    @keyframes reveal-move{0%{
      animation-composition:add;
      translate:${x} ${y};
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

/** A page that scrolls has its scrollbar already, so only a short one pays for a second gauge. */
const gaugeBelow = (): string => `
  :root{container:reveal/scroll-state}
  @container reveal not scroll-state(scrollable:y){${PLAYS}{
    --reveal-below:0;
    animation-name:${v('fade')},${v('keyframes')},${v('gauge')},reveal-below
  }}`;

function plays(): string {
  const cap = `max(${CAP}ms,${v('stagger')})`;
  const turn = `(${v('ones')} + ${v('fives')}*${BASE})`;
  const wait = `calc(${v('delay')} + min(${turn}*min(${v('stagger')},${cap}/${v('last')}),${cap}))`;
  const farthest = `entry-crossing ${(MOST_ROOM + 1) * 100}%`;
  // With its name taken off and put back, as after a blur or a print, an animation would start again.
  const atOnce = '{animation-duration:0s;animation-delay:0s;transition:none}';
  return `
    ${PLAYS}{
      --reveal-wait:${wait};
      animation-name:${v('fade')},${v('keyframes')},${v('gauge')};
      animation-duration:${v('duration')},${v('duration')},1s,1s;
      animation-delay:${v('wait')},${v('wait')},0s,0s;
      animation-timing-function:${v('easing')},${v('easing')},linear,linear;
      animation-fill-mode:backwards,backwards,both,both;
      animation-timeline:auto,auto,view(inline 0px),view(block 0px);
      animation-range:normal,normal,entry-crossing 100% ${farthest},entry-crossing 0% ${farthest}
    }
    @supports not (animation-timeline:view()){${PLAYS}{animation-name:${v('fade')},${v('keyframes')}}}
    ${gaugeBelow()}
    ${fadeBesideOwnAnimation()}
    @media print,(prefers-reduced-motion){${PLAYS}${atOnce}}
    ${PLAYS}:is(:focus-within:not(:active),:target,:has(:target))${atOnce}`;
}

/** Writes entrance.css. It is in a layer, so that an `animation` of the page's wins. */
export function writeEntrance(path: string): void {
  const css = `@layer{${keyframes()}${values()}${turns()}${plays()}}`;
  writeFileSync(path, `${css.replace(/\n\s*/g, '')}\n`);
}
