/** What both engines take for an option that is not set. */
export const DEFAULTS = {
  effect: 'fade-up',
  duration: 600,
  delay: 0,
  easing: 'ease-out',
  distance: 24,
  stagger: 0,
  once: true,
  initial: 'auto',
} as const;
