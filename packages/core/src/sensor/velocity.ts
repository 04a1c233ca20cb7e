/** What a scroller's velocity is worked out from. */
export interface Pace {
  x: number;
  y: number;
  /** When the last step was seen. */
  time: number;
  /** The last step in px, signed. It is 0 for a first step or a jump, neither of which has a speed. */
  stride: number;
  /** Px/s as of the last frame that scrolled. Use `velocityOf`, which knows that it runs out. */
  speed: number;
  /** The offsets and the time of that frame. */
  frame?: [x: number, y: number, time: number];
}

/** A scroller that has not moved for this many ms is at rest. */
export const REST = 100;

/** The speed so far weighs as much as this many ms of new movement. */
const SMOOTHING = 40;

/** A move along whichever axis it mostly follows. */
export const mainMove = (dx: number, dy: number): number => (Math.abs(dx) > Math.abs(dy) ? dx : dy);

/**
 * Updates the speed, on a scroll event. That comes once a frame, but only a frame callback is told
 * the frame's own time: any clock read in a callback also counts the work that ran before it.
 */
export function timeFrame(pace: Pace): void {
  const { x, y, stride } = pace;
  requestAnimationFrame((time) => {
    const [lastX, lastY, lastTime] = pace.frame ?? [x, y, time];
    const move = mainMove(x - lastX, y - lastY);
    const elapsed = time - lastTime;
    // Smoothing starts afresh at a turn.
    const weight = move * pace.speed > 0 ? SMOOTHING : 0;
    const isSteady = stride && elapsed > 0 && elapsed < REST;
    pace.speed = isSteady ? (pace.speed * weight + move * 1000) / (weight + elapsed) : 0;
    pace.frame = [x, y, time];
  });
}

/** Signed px/s. The speed can be a frame old, so it counts only if the last step agrees with it. */
export const velocityOf = ({ time, speed, stride }: Pace, now: number): number =>
  now - time < REST && speed * stride > 0 ? speed : 0;
