import { type LayoutWatch, watchLayout } from '../../sensor/scroll/layout';
import { REST } from '../../sensor/velocity';

/** `afterScroll` is true when nothing was seen to change, and scrolling has merely come to rest. */
type Listener = (afterScroll: boolean) => void;

const listeners = new Set<Listener>();
let layout: LayoutWatch | undefined;
let restTimer: ReturnType<typeof setTimeout> | undefined;

function tell(afterScroll: boolean): void {
  for (const listener of [...listeners]) listener(afterScroll);
}

const changed = (): void => tell(false);

/** WebKit does not send `scrollend` after every scroll. */
function awaitRest(): void {
  clearTimeout(restTimer);
  restTimer = setTimeout(tell, REST, true);
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  window[method]('resize', changed);
  // No observer sees a shift that resizes nothing, such as a new margin.
  window[method]('scroll', awaitRest, true);
}

/** Calls back when what has been added to the watch may have moved. All callers share one watch. */
export function onRelayout(listener: Listener): [watch: LayoutWatch, stop: () => void] {
  if (!layout) wire('addEventListener');
  layout ??= watchLayout(changed);
  listeners.add(listener);
  const stop = (): void => {
    if (!listeners.delete(listener) || listeners.size) return;
    wire('removeEventListener');
    clearTimeout(restTimer);
    layout?.stop();
    layout = undefined;
  };
  return [layout, stop];
}
