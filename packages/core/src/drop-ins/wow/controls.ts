import { createBoxes, type SyncBoxes } from './boxes';
import { resolveWow } from './settings';
import type { WowOptions } from './types';

/** What the methods of one `WOW` do. */
export interface Controls {
  init(): void;
  sync(): void;
  stop(): void;
}

const isMobile = (): boolean => /mobi|android|ipad/i.test(navigator.userAgent);

/** A server has none, and a test runner takes it away while observers are still to report. */
const hasDocument = (): boolean => !!globalThis.document;

export function createControls(options: WowOptions | undefined): Controls {
  let isStopped = false;
  let isDisabled = false;
  /** Set once it has started. */
  let syncBoxes: SyncBoxes | undefined;

  function sync(): void {
    if (hasDocument()) syncBoxes?.(isDisabled || isStopped);
  }

  function begin(): void {
    if (!syncBoxes) {
      const settings = resolveWow(options);
      isDisabled = !settings.mobile && isMobile();
      syncBoxes = createBoxes(settings);
      if (settings.live) {
        new MutationObserver(sync).observe(document, { childList: true, subtree: true });
      }
    }
    sync();
  }

  return {
    init() {
      if (!hasDocument()) return;
      isStopped = false;
      if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', begin);
      else begin();
    },
    sync,
    stop() {
      isStopped = true;
      sync();
    },
  };
}
