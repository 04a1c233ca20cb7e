// aos.css runs out soon, in case the script never comes. Once it has come, `init()` gets more time.

import { HELD, isHoldOn } from '../../reveal/full/window/prehidden';
import { parseTime } from '../../shared/parse';
import { SELECTOR } from './options';

/** The longest that the window's `load` is waited for, in ms. */
const LONGEST_LOAD = 10_000;

/** The stylesheet's time-out in ms, if the page has the stylesheet. */
function readTimeout(): number | undefined {
  const { animationName, animationDelay } = getComputedStyle(document.documentElement);
  return animationName === 'reveal-prehide' ? parseTime(animationDelay) : undefined;
}

/**
 * Keeps the content held until one time-out after `load`, which many sites call `init()` on. It never
 * hides what has been seen. The returned function stops it from adding more time.
 */
export function prolongHold(): () => void {
  const root = document.documentElement;
  let timeout: number | undefined;
  let clock: Animation | undefined;
  let frame = 0;

  function restartClock(): void {
    if (!timeout) return;
    const delay = document.readyState === 'complete' ? timeout : Math.max(timeout, LONGEST_LOAD);
    clock?.cancel();
    clock = root.animate({ [HELD]: ['0', '0'] }, { delay, duration: 1, fill: 'backwards' });
  }

  // Not before a frame: reading styles now would cost a page with no stylesheet its first entrance.
  function prolong(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      timeout = readTimeout();
      if (isHoldOn(root)) restartClock();
    });
  }

  // An app may render its first marked content long after the stylesheet has run out.
  const firstContent = new MutationObserver(() => {
    if (!document.querySelector(SELECTOR)) return;
    firstContent.disconnect();
    restartClock();
  });
  if (!document.querySelector(SELECTOR)) {
    timeout = readTimeout();
    firstContent.observe(document, { subtree: true, childList: true });
  }

  prolong();
  document.addEventListener('readystatechange', prolong);
  return () => {
    cancelAnimationFrame(frame);
    firstContent.disconnect();
    document.removeEventListener('readystatechange', prolong);
  };
}
