import { inView } from '@sightline/core';

export function offerWayBack(link: HTMLElement, top: Element): void {
  inView(top, {
    // So a page that opens halfway down counts as a change.
    initialInView: true,
    onChange(_, reading) {
      link.hidden = reading.inView;
    },
  });
}
