import { type LayoutWatch, watchLayout } from '../../sensor/scroll/layout';

/** `afterScroll` is true when nothing was seen to change, and scrolling has merely come to rest. */
type Listener = (afterScroll: boolean) => void;

const listeners = new Set<Listener>();
let layout: LayoutWatch | undefined;

function tell(event?: Event): void {
  for (const listener of [...listeners]) listener(event?.type === 'scrollend');
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  window[method]('resize', tell);
  // No observer sees a shift that resizes nothing, such as a new margin.
  window[method]('scrollend', tell, true);
}

/** Calls back when what has been added to the watch may have moved. All callers share one watch. */
export function onRelayout(listener: Listener): [watch: LayoutWatch, stop: () => void] {
  if (!layout) wire('addEventListener');
  layout ??= watchLayout(() => tell());
  listeners.add(listener);
  const stop = (): void => {
    if (!listeners.delete(listener) || listeners.size) return;
    wire('removeEventListener');
    layout?.stop();
    layout = undefined;
  };
  return [layout, stop];
}
