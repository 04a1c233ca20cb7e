// A looping carousel shows a copy of a slide, and then swaps the original in. They must look alike.

/** Slick, Splide, Swiper, Owl, Glide and tiny-slider all name their copies so. */
const isCopy = (slide: Element | null): boolean =>
  /clone|duplicate/.test(slide?.getAttribute('class') ?? '');

const partsOf = (slide: Element): Element[] => [slide, ...slide.querySelectorAll('*')];

const contentOf = (slide: Element): string =>
  slide.textContent +
  partsOf(slide)
    .map((part) => part.getAttribute('src'))
    .join();

/** The elements that stand where this one does in the copies of its slide, or in its original. */
export function twinsOf(element: Element): Element[] {
  for (let slide = element; slide.parentElement; slide = slide.parentElement) {
    const track = slide.parentElement;
    if (!isCopy(track.firstElementChild) && !isCopy(track.lastElementChild)) continue;
    const content = contentOf(slide);
    const index = partsOf(slide).indexOf(element);
    return [...track.children]
      .filter(
        (other) =>
          other !== slide && (isCopy(other) || isCopy(slide)) && contentOf(other) === content,
      )
      .flatMap((other) => partsOf(other)[index] ?? []);
  }
  return [];
}
