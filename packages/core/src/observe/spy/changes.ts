import { watchLayout } from '../../sensor/scroll/layout';

/**
 * Calls back when an element comes or goes anywhere, as it may be a target or a link, and when
 * anything laid out around a target changes size. Returns a function that takes each target.
 */
export function watchChanges(changed: () => void, signal: AbortSignal): (target: Element) => void {
  const layout = watchLayout(changed);
  const tree = new MutationObserver((records) => {
    for (const { addedNodes, removedNodes } of records) {
      if ([...addedNodes, ...removedNodes].some((node) => node instanceof Element)) changed();
    }
  });
  tree.observe(document, { childList: true, subtree: true });
  signal.addEventListener('abort', () => {
    layout.stop();
    tree.disconnect();
  });
  return layout.add;
}
