/** A page that gets this many frames in a second is being drawn, whatever it says of itself. */
const DRAWN_RATE = 5;

/** The times of the frames in the last second in which a hidden page was asked about. */
let frames: number[] = [];

/**
 * Whether an entrance would play to nobody. Other engines stop observing in a background tab, but
 * Firefox gives it about a frame a second. Ask again on each frame for as long as it is true.
 */
export function isInBackground(): boolean {
  const now = document.hidden && document.timeline?.currentTime;
  if (typeof now !== 'number') return false;
  frames = [...frames.filter((time) => time !== now && now - time < 1000), now];
  return frames.length < DRAWN_RATE;
}
