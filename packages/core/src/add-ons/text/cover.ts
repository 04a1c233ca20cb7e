import { NO_BACKGROUND } from './shared-paint';
import { crosses, type Piece } from './split';
import { hasStyles } from './styles';

/** An element with no text may be a picture. One with only text may be clipped away for screen readers. */
const canCover = (element: Element): boolean =>
  !element.textContent || !hasStyles(element, NO_BACKGROUND);

/** Whether something in an element may lie over one of its pieces, whose copy would be on top. */
export const coversText = (element: Element, pieces: Piece[]): boolean =>
  [...element.querySelectorAll('*')].some(
    (cover) =>
      canCover(cover) &&
      [...cover.getClientRects()].some((area) =>
        pieces.some(({ node, box }) => crosses(area, box) && !cover.contains(node)),
      ),
  );
