import { entry } from './settings';

/**
 * The tests that do not run on `./mini`, by what they need of the full engine. Each is named by its
 * file, and by a part of its full name.
 */
const needs: Record<string, Record<string, string[]>> = {
  'trigger lines': {
    'cases/invisible': ['tall-target-ratio', 'page-end-dead-zone'],
    'cases/damage': ['at a threshold', 'short of its trigger line'],
    'cases/embedding': ['its trigger line', 'anchor', 'its threshold'],
    'cases/layouts': ['CSS zoom with trigger lines'],
    'cases/sensor': ["a reveal's offset", 'margin-ignored', 'a tenth in view', 'margin-syntax'],
    'adapters/specifics': ["a sibling's anchor"],
    'core/control': ['update moves the trigger'],
    'core/scan': [
      'moves the trigger',
      'threshold=',
      'root-margin=',
      'anchor',
      'changed or removed later',
    ],
    'core/triggers': ['"anchor', '"offset', '"threshold', '"rootMargin', 'an offset applies'],
  },
  '`root`': {
    'cases/platform': ['a root that', 'escapes its root'],
    'core/triggers': ['root measures'],
  },
  '`exit` or `reset`': {
    'cases/controls': ["reset: 'before'", 'exit plays'],
    'cases/damage': ['an exit'],
    'cases/own-business': ['entering, leaving and entering'],
    'core/scan': ['reveal-reset'],
    'core/triggers': ["reset: 'before'", 'exit'],
  },
  '`media`': {
    'cases/controls': ['per-breakpoint-options'],
    'core/control': ['media applies'],
  },
  'a query or a function as `disabled`': {
    'cases/ways-out': ['disabled by a'],
    'core/control': ['disabled is live'],
  },
  '`pause()`': {
    'cases/controls': ['waits for a preloader'],
    'cases/damage': ['lets clicks through', 'waiting-pose-is-visible'],
    'core/control': ['pause holds'],
    'adapters/specifics': ['infinite list'],
  },
  "the page's own CSS as the effect": {
    'cases/edges': ['just behind a mask'],
    'cases/morphs': ['CSS on', 'a hiding class'],
    'cases/own-business': ['keyframes that hide'],
    'core/effects': ['classes drive', 'a hand-written transition', 'effect: false'],
    'core/triggers': ['displaced hidden pose'],
  },
  'keyframes as an effect': {
    'cases/damage': ['colour-only', 'movement-only'],
    'cases/invisible': ['effects that start clipped'],
    'core/effects': ['"from"', '"transform"'],
    'core/scan': ['as people type them'],
  },
  'effects by name': { 'cases/slips': ['that text() writes'] },
  'named easings': { 'core/effects': ['ease-out-cubic', 'named easings'] },
  'a distance that is not in px': {
    'cases/controls': ['any value is used'],
    'cases/invisible': ['start-pose-is-off-screen'],
    'core/effects': ['2rem', 'calc('],
  },
  'a range of delays': { 'core/effects': ['a delay range'] },
  'stagger in visual order, where CSS changes the order': {
    'cases/controls': ['follows visual order'],
    'core/effects': ['stagger runs in visual order'],
  },
  'measuring the room to move': {
    'cases/full-travel': [
      'directly in a scroller',
      'nothing hidden > the page',
      'nothing hidden > a scroller',
    ],
  },
  'a reset in mid-play': {
    'core/scan': ['are booleans'],
    'core/triggers': ['leaving in mid-animation'],
  },
  'waiting for an image that has no size': { 'cases/edges': ['lazy images with no size'] },
  "telling Firefox's background tab from one that shows": {
    'cases/background-tab': ['behind a real tab'],
  },
  'callbacks without IntersectionObserver': { 'core/control': ['without window.Inter'] },
  'sharing a round of measuring with `scrub`': {
    'core/control': ['after scrub', 'on a phone too'],
  },
  'warnings that suggest a name': {
    'cases/slips': ['names the likely one'],
    'core/scan': ['fade-upp', 'bouncy'],
  },
  'the live window': { 'core/live-window': [''] },
  'progress, velocity and direction in a reading': {
    'cases/invisible': ['reports progress'],
    'core/in-view': ['reports entering and leaving', 'speed and direction'],
    'core/triggers': ['callbacks get the element'],
  },
  "`inView` options that are not the browser's own values": {
    'cases/sensor': ['"root":"main"'],
    'core/control': ['{"rootMargin"'],
    'core/in-view': ['{"rootMargin"', 'root reaches', 'threshold of a list'],
  },
  "carousels' copies": { 'cases/carousels': [''] },
  'SVG shapes': { 'cases/svg': [''] },
  '`dwell`, `scrollMargin`, `trackVisibility` or `fallbackInView`': {
    'cases/sensor': ['intersecting-is-not-seen', 'scrollMargin'],
    'core/in-view': ['dwell', 'scrollMargin', 'trackVisibility', 'fallbackInView: false'],
  },
};

/** What a test needs that `./mini` lacks, if anything. */
export function whyFullEngine(fullName: string): string | undefined {
  const [, file = '', name = ''] = /^(.*?)\.test\.ts > (.*)/s.exec(fullName) ?? [];
  return Object.keys(needs).find((reason) =>
    needs[reason]?.[file]?.some((part) => name.includes(part)),
  );
}

/** Options that move the trigger line. `./mini` has no lines, and runs the scenario without them. */
export const lines = (options: object): object => (entry === 'mini' ? {} : options);
