/** Resolves once an image is decoded or has failed, the time is up, or the signal aborts. */
export function imageReady(
  image: HTMLImageElement,
  timeout: number,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const done = (): void => {
      clearTimeout(timer);
      waiting.abort();
      resolve();
    };
    const decode = (): unknown => image.decode().then(done, done);
    const timer = setTimeout(done, timeout);
    const untilDone = { signal: waiting.signal };
    signal.addEventListener('abort', done, untilDone);
    image.addEventListener('load', decode, untilDone);
    image.addEventListener('error', done, untilDone);
    // An image with no address counts as complete, but a lazy loader is about to give it one.
    if (image.complete && (image.currentSrc || image.src)) decode();
  });
}
