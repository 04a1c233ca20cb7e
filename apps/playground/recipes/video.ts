import { inView } from '@sightline/core';

export function playInView(video: HTMLVideoElement): void {
  inView(video, {
    threshold: 0.5,
    onEnter() {
      if (!matchMedia('(prefers-reduced-motion: reduce)').matches) {
        // If the browser refuses, the controls are still there.
        video.play().catch(() => {});
      }
      return () => video.pause();
    },
  });
}
