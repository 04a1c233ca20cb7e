import { GROUP_MARK } from '../../reveal/entrance/variables';
import { GROUP, SELECT } from '../../reveal/markup/attributes';

const LOAD = '[data-reveal-initial=load]';
const ASKS = `${LOAD}, ${LOAD}[${GROUP}]:not([${SELECT}]) > *, [${GROUP_MARK}] > *`;

/** What an element lacks, if anything, for entrance.css to play it at the first paint. */
export function missingForEntrance(element: Element): 'attribute' | 'stylesheet' | undefined {
  if (!element.matches(ASKS)) return 'attribute';
  return getComputedStyle(element).getPropertyValue('--reveal-entrance') ? undefined : 'stylesheet';
}
