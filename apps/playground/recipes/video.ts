import { inView } from '@sightline/core';

export function playInView(video: HTMLVideoElement): void {
  let shouldPlay = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  inView(video, {
    threshold: 0.5,
    onEnter() {
      // If the browser refuses, the controls are still there.
      if (shouldPlay) video.play().catch(() => {});
      return () => {
        shouldPlay = !video.paused;
        video.pause();
      };
    },
  });
}
