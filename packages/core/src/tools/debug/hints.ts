import { GROUP, SELECT } from '../../reveal/markup/attributes';
import { createGroupFinder, isMarked } from '../../reveal/markup/groups';
import { pageOf } from '../../sensor/geometry';
import { elementsFrom } from './concealment';
import { missingForEntrance } from './entrance';
import { findItem, isFull, liveOf, settingsOf } from './find-item';
import type { Finding, Reason } from './types';

type Hint = string | ((element: Element, finding: Finding) => string);

const nameOf = (element: Element): string =>
  element === pageOf(element)
    ? 'the page'
    : `<${element.localName}${element.id ? `#${element.id}` : element.classList[0] ? `.${element.classList[0]}` : ''}>`;

function howToRegister(element: Element): string {
  if (element.hasAttribute('data-aos')) return 'Call AOS.init().';
  if (isMarked(element, createGroupFinder())) {
    return (element.getRootNode() as Partial<ShadowRoot>).host
      ? 'scan() does not enter shadow roots: call scan(shadowRoot).'
      : 'Call scan() on a root that contains it, and check that it was not destroyed.';
  }
  if (element.hasAttribute(GROUP))
    return 'A group reveals its children, or what its select matches: ask about one.';
  if (element.closest(`[${GROUP}][${SELECT}]`) && !elementsFrom(element).some(findItem))
    return `The ${SELECT} of its group does not match it.`;
  const ancestor = elementsFrom(element).find(findItem);
  return ancestor
    ? `It is revealed as part of ${nameOf(ancestor)}: ask about that.`
    : 'Pass it to reveal(), or give it data-reveal and call scan().';
}

/** Puts each option through the real checks on its own. */
function badOptionsOf(element: Element): string[] {
  const item = findItem(element);
  if (!item) return [];
  const { options } = liveOf(item)?.settings ?? settingsOf(item);
  return Object.entries(options)
    .filter(
      ([name, value]) => settingsOf(item, { effects: options.effects, [name]: value }).hasBadOption,
    )
    .map(([name]) => name);
}

function lineOptions(element: Element): string {
  const item = findItem(element);
  return item && !isFull(item)
    ? 'offset or threshold'
    : 'offset, rootMargin, threshold or anchorPlacement';
}

function howToEnter(element: Element): string {
  if (missingForEntrance(element) === 'stylesheet')
    return "It has initial: 'load', which needs @sightline/core/entrance.css in the head.";
  const item = findItem(element);
  return item && settingsOf(item).initial === 'load'
    ? "It has initial: 'load', but entrance.css goes by data-reveal-initial in the server's HTML, which is missing. It cannot follow a group's select."
    : "Set initial: 'load', and link @sightline/core/entrance.css. With scan(), prehide.css is another way.";
}

function whyBoxless(element: Element, { culprit }: Finding): string {
  if (!element.isConnected) return 'It is not in the document. It waits until it is put there.';
  if (culprit)
    return `It has no box, as ${nameOf(culprit)} has display: none. It waits until it is displayed.`;
  if (getComputedStyle(element).display === 'contents')
    return 'With display: contents it has no box to animate. Reveal its children, or give it a box.';
  return 'The browser is not rendering it, as in a closed <details>. It waits until it is rendered.';
}

const subjectName = (element: Element, { culprit = element }: Finding): string =>
  culprit === element ? 'It' : `Its anchor ${nameOf(culprit)}`;

const AVOID_IMPORTANT =
  "No animation can override that. Utility classes have it, as Bootstrap's .opacity-75 and .translate-middle do. Drop the !important, or put the reveal on an element inside or around it.";

const HINTS: Record<Reason, Hint> = {
  'not-registered': (element, { culprit, style }) =>
    `Sightline does not handle this element. ${howToRegister(element)}${
      culprit ? ` The page's CSS hides it, with ${style} on ${nameOf(culprit)}.` : ''
    }`,
  'other-version':
    'Another version of Sightline on this page has it. Load only one version, or ask the explain() of that one.',
  pending:
    'Its sensor has not reported it past its line yet. Ask again after the next frame, with the tab in view.',
  'outside-live-window':
    'On a long page only items near the screen are hidden and watched. Scroll towards it, and it will play.',

  unsupported:
    'This browser lacks IntersectionObserver or element.animate(), so it is simply shown.',
  'bad-option': (element) =>
    `The value of ${badOptionsOf(element).join(' and of ') || 'an option'} made no sense, so it was shown without motion. The warning in the console says what would do.`,
  disabled: 'Its disabled option applied. Remove it, or check its media query or function.',
  print: 'The page was being printed, which shows everything.',
  'reduced-motion':
    'The system asks for reduced motion. To see it play, turn that off in the system or the developer tools.',
  focus:
    'It held the focus, which must never be invisible. Remove any autofocus, or focus it after it has played.',
  hash: "It was, or held, the target of the address's hash. Open the page without the hash to see it play.",
  'no-box': whyBoxless,
  error: 'Its effect or its sensor threw, so it was shown. The error is in the console.',

  painted: (element) =>
    `It had been painted before the script ran, and hiding it would blink. ${howToEnter(element)}`,
  initial:
    "It was on screen at the start, and initial is 'show'. Set initial to 'auto' or 'animate'.",
  twin: 'Its copy in a looping carousel had played, and the two must look alike. Nothing needs changing.',
  replacement:
    'It replaced an element that the reader had seen on this page. If it is new content, give it an id of its own.',

  paused: 'Its handle is paused. Call resume(), or with AOS, fire the startEvent.',
  'awaiting-image':
    'It has no size until its image has loaded. Give the image a width and a height.',
  'short-of-line': (element, finding) =>
    `${subjectName(element, finding)} is ${finding.px} px short of its trigger line in ${nameOf(finding.lines?.scroller ?? pageOf(element))}. Scroll on, or move the line with ${lineOptions(element)}.`,
  'behind-reader': (element, finding) =>
    `${subjectName(element, finding)} is ${finding.px} px behind the reader in ${nameOf(finding.lines?.scroller ?? pageOf(element))}. Scroll back and it will play, or call show().`,
  'out-of-sight': (element, { culprit = pageOf(element) }) =>
    `It lies outside what ${nameOf(culprit)} shows, and plays when it comes into sight. If it never will, check that overflow and its own position.`,
  'ancestor-waiting': (element, { culprit = element }) =>
    `It is inside ${nameOf(culprit)}, which is still waiting: ask about that.`,
  'hidden-by-css': (element, { culprit = element, style }) =>
    `Sightline is not hiding it: the page's CSS is, with ${style} on ${nameOf(culprit)}. An effect ends on your own styles, so remove that rule.`,
  'shown-by-css': (_, { style }) =>
    `It should be transparent while it waits, but the page's CSS has ${style} !important on it. ${AVOID_IMPORTANT}`,
  'overridden-by-css': (_, { style }) =>
    `Its effect cannot show in full, as the page's CSS has ${style} on it. ${AVOID_IMPORTANT}`,
  'gradient-ancestor': (element, { culprit = element }) =>
    `Its text is painted by ${nameOf(culprit)}, with background-clip: text, which no effect inside can reliably hide. Put the reveal on ${nameOf(culprit)}.`,

  inline:
    'An inline element cannot be transformed, so it only fades. Give it display: inline-block.',
  snap: 'It is or holds a scroll-snap target, so it played without moving. Put the reveal on something inside the target.',
  room: 'Its travel was cut so as not to grow a scrollable area. Give it room on that side, or a wrapper with overflow: clip.',

  playing: 'It is playing now, or waiting out its delay or stagger.',
  played:
    'It has played. If you missed it, move its line further in with offset. With effect: false, any motion comes from your own CSS.',
};

export function hintFor(element: Element, finding: Finding): string {
  const hint = HINTS[finding.reason];
  return typeof hint === 'string' ? hint : hint(element, finding);
}
