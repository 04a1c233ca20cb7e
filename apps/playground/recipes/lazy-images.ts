import { inView } from '@sightline/core';

export function loadLazily(image: HTMLImageElement, src: string): void {
  inView(image, {
    once: true,
    // Unlike rootMargin, this reaches into inner scrollers too.
    scrollMargin: 100,
    onEnter() {
      image.src = src;
    },
  });
}
