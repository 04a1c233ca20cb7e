import { byId } from './dom.ts';
import type { Settings } from './settings.ts';

const shares: Record<string, number> = { top: 0, center: 0.5, bottom: 1 };

/** Returns the function that places the stage's lines, and the dot that has to reach them. */
export function createTriggerLine(): (settings: Settings) => void {
  const { style, classList } = byId('bench');
  const scroller = byId('scroller');
  let lastTop = 0;

  // An offset also sets a line at the far side, which counts only on the way back or with `exit`.
  scroller.addEventListener('scroll', () => {
    classList.toggle('scrolled', scroller.scrollTop > 0);
    classList.toggle('returning', scroller.scrollTop < lastTop);
    lastTop = scroller.scrollTop;
  });

  return ({ anchorPlacement, offset, threshold, once, exit }) => {
    const [edge = 0, line = 1] = anchorPlacement.split('-').map((name) => shares[name]);
    style.setProperty('--line-at', `${line}`);
    style.setProperty('--offset', `${offset}px`);
    style.setProperty('--edge', `${edge}`);
    style.setProperty('--threshold', `${threshold}`);
    classList.toggle('exits', exit && !once);
    byId('return-line').hidden = !offset || !line;
  };
}
