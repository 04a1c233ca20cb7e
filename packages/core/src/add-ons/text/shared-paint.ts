import { containers } from '../../sensor/scrollers';
import { hasGradientText } from '../../shared/gradient-text';
import { isDecorated } from './paint';
import { GENERATED, hasStyles, readStyles } from './styles';

export const NO_BACKGROUND = { backgroundColor: 'rgba(0, 0, 0, 0)', backgroundImage: 'none' };

const hasGeneratedText = (element: Element): boolean =>
  GENERATED.some((pseudo) => !/^(none|"")$/.test(getComputedStyle(element, pseudo).content));

/** A copy's background scrolls with it, is laid out in the whole box, and shows only in the text. */
const hasPlainBackground = (element: Element): boolean =>
  hasStyles(element, { borderWidth: '0px' }) &&
  !/fixed|content|border/.test(Object.values(readStyles(element, ['background'])).join());

/** Whether an element has paint that all the text in it loses during a play, copied or not. */
const sharesPaint = (element: Element): boolean =>
  hasGradientText(element) ||
  !hasStyles(element, {
    textDecorationLine: 'none',
    textShadow: 'none',
    webkitTextStrokeWidth: '0px',
  });

/** Whether copies of `content` can give any such paint back to all the text in an element. */
export function canCopyPaint(element: Element, content: Node[]): boolean {
  if (!sharesPaint(element)) return true;
  const inside = [...element.querySelectorAll('*')];
  const isCopied = (box: Element): boolean =>
    (content.includes(box) || !box.textContent.trim()) && !hasGeneratedText(box);
  // Any other child covers the paint, bends it, or gets it only in some browsers.
  const plainChild = {
    ...readStyles(element, ['font-size']),
    ...NO_BACKGROUND,
    opacity: '1',
    position: 'static',
    textDecorationLine: 'none',
  };
  return (
    hasStyles(element, { animationName: 'none', textDecorationStyle: 'solid' }) &&
    // An ancestor's line takes on this paint too, and has no copy.
    !containers(element).some(isDecorated) &&
    (!hasGradientText(element) || hasPlainBackground(element)) &&
    [element, ...inside].every(isCopied) &&
    inside.every((box) => hasStyles(box, plainChild))
  );
}
