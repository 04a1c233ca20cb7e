import { sampleColor } from './color';

/** Where lazy loaders keep the photo's address. */
const LAZY = /^data-(lazy-)?(src|srcset|original|lazy)$/;
/** A blurred preview or a spacer is at most this wide, in px, and is shown much wider. */
const PREVIEW_WIDTH = 64;

/**
 * Whether a loaded image only stands in for a photo that is still to come. Two of three signs must
 * agree: it is a data URI, an attribute promises another address, and it is tiny or blank.
 */
function isPlaceholder(image: HTMLImageElement): boolean {
  const isInline = (image.currentSrc || image.src).startsWith('data:');
  const given = [image.getAttribute('src'), image.getAttribute('srcset')];
  const sources = image.closest('picture')?.children ?? [image];
  const isPromised = [...sources].some(({ attributes }) =>
    [...attributes].some(({ name, value }) => LAZY.test(name) && !given.includes(value)),
  );
  const { naturalWidth, width } = image;
  const isTiny = naturalWidth > 0 && naturalWidth <= Math.min(PREVIEW_WIDTH, width / 4);
  return isInline ? isPromised || isTiny || !sampleColor(image) : isPromised && isTiny;
}

/** Resolves once an image's photo is decoded or has failed, the time is up, or the signal aborts. */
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
    const decode = (): void => {
      if (!isPlaceholder(image)) image.decode().then(done, done);
    };
    const timer = setTimeout(done, timeout);
    const untilDone = { signal: waiting.signal };
    signal.addEventListener('abort', done, untilDone);
    image.addEventListener('load', decode, untilDone);
    image.addEventListener('error', done, untilDone);
    // An image with no address counts as complete, but a lazy loader is about to give it one.
    if (image.complete && (image.currentSrc || image.src)) decode();
  });
}
