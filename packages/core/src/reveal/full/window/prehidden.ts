/** Set on the root, and so on everything, while the clock of prehide.css or aos.css runs. */
export const HELD = '--reveal-held';

let handovers: MutationObserver | undefined;

/** Whether the pre-hiding has yet to run out. */
export const isHoldOn = (element: Element): boolean =>
  !!getComputedStyle(element).getPropertyValue(HELD);

/**
 * An element leaves the hold by getting its first state. To a `transition` of the page's, that is a
 * change of opacity like any other. The stylesheets see to `hidden`; this stops the rest unpainted.
 */
function stopTransitions(mutations: MutationRecord[]): void {
  const released = mutations.flatMap(({ target, oldValue }) => (oldValue ? [] : target));
  const elements = new Set<Node | null>(released);
  for (const animation of elements.size ? document.getAnimations() : []) {
    const { transitionProperty, effect } = animation as CSSTransition;
    if (transitionProperty === 'opacity' && elements.has((effect as KeyframeEffect).target)) {
      animation.cancel();
    }
  }
  if (isHoldOn(document.documentElement)) return;
  handovers?.disconnect();
  handovers = undefined;
}

function watchHandovers(): void {
  if (handovers) return;
  handovers = new MutationObserver(stopTransitions);
  handovers.observe(document, {
    subtree: true,
    attributeFilter: ['data-reveal-state'],
    attributeOldValue: true,
  });
}

/**
 * Whether a pre-hiding stylesheet has kept an element from the reader's eyes so far. Ask before
 * writing a state on it: asking also sees to it that the hold will end without a transition.
 */
export function isPrehidden(element: Element): boolean {
  if (!isHoldOn(element)) return false;
  watchHandovers();
  return getComputedStyle(element).opacity === '0';
}
