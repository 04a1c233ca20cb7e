import { hasGradientText, isDecorated } from './paint';
import { GENERATED, hasStyles, readStyles } from './styles';

/** Whether an element has paint that all the text in it loses during a play, copied or not. */
const sharesPaint = (element: Element): boolean =>
  hasGradientText(element) ||
  isDecorated(element) ||
  !hasStyles(element, { textShadow: 'none', webkitTextStrokeWidth: '0px' });

const hasGeneratedText = (element: Element): boolean =>
  GENERATED.some((pseudo) => !/^(none|"")$/.test(getComputedStyle(element, pseudo).content));

/** With other values a child covers the gradient, or browsers differ on whether it gets it. */
const IN_GRADIENT = {
  opacity: '1',
  position: 'static',
  backgroundColor: 'rgba(0, 0, 0, 0)',
  backgroundImage: 'none',
  textDecorationLine: 'none',
};

/** Whether copies of `content` can give any such paint back to all the text in an element. */
export function canCopyPaint(element: Element, content: Node[]): boolean {
  if (!sharesPaint(element)) return true;
  const inside = [...element.querySelectorAll('*')];
  const isCopied = (box: Element): boolean =>
    (content.includes(box) || !box.textContent.trim()) && !hasGeneratedText(box);
  // Each copy draws its own stretch of a line, so that has to be solid, level and the only one.
  const inLine = { ...readStyles(element, ['fontSize']), textDecorationLine: 'none' };
  return (
    hasStyles(element, { animationName: 'none', textDecorationStyle: 'solid' }) &&
    [element, ...inside].every(isCopied) &&
    (!isDecorated(element) || inside.every((box) => hasStyles(box, inLine))) &&
    (!hasGradientText(element) || inside.every((box) => hasStyles(box, IN_GRADIENT)))
  );
}
