const ADDS_UP = /^(transform|translate|rotate|scale|filter)$/;

/**
 * Makes keyframes add to any transform or filter that the element has. Only then: an additive
 * animation cannot run on the compositor.
 */
export function addToOwn(frames: Keyframe[], element: Element): Keyframe[] {
  const own = getComputedStyle(element);
  return frames.flatMap((frame) => {
    const rest = { ...frame };
    const added: Keyframe[] = [];
    for (const key in frame) {
      if (!ADDS_UP.test(key) || own[key as 'transform'] === 'none') continue;
      added.push({
        offset: frame.offset,
        easing: frame.easing,
        composite: 'add',
        [key]: frame[key],
      });
      delete rest[key];
    }
    return [rest, ...added];
  });
}
