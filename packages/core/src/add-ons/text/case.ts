import type { Copy } from './copy';
import { layer } from './layer';
import { shareLine } from './split';

const LETTER = /\p{L}/u;

// biome-ignore lint/performance/useDomNodeTextContent: only this has `text-transform` applied.
const drawnText = (node: HTMLElement): string => node.innerText;

/** The whole text node that a copy is the first of, after any node that runs straight into it. */
function wholeNode({ node, start, box, line }: Copy, previous: Copy | undefined): HTMLElement {
  const before = !start && previous && shareLine(previous.box, box) ? previous.node.data : '';
  const styles = {
    display: 'block',
    whiteSpace: 'pre',
    textTransform: line.style.textTransform,
    '-webkit-locale': line.style.getPropertyValue('-webkit-locale'),
  };
  return layer(styles, before, node.data);
}

/**
 * Gives each copy on the stage the case of its original. Browsers apply `text-transform` to one text
 * node at a time, so the s of "baker’s", cut off from its word, would count as the start of one.
 */
export function matchCase(copies: Copy[], stage: HTMLElement): void {
  const transformed = copies.filter(({ line }) => line.style.textTransform !== 'none');
  const probes = new Map<Text, HTMLElement>();
  for (const copy of transformed) {
    if (probes.has(copy.node)) continue;
    const previous = copies[copies.indexOf(copy) - 1];
    probes.set(copy.node, stage.appendChild(wholeNode(copy, previous)));
  }

  // All reads, then all writes.
  const mismatches = transformed.flatMap(({ node, start, text, glyphs }) => {
    const probe = probes.get(node) as HTMLElement;
    const drawn = drawnText(probe);
    // Where a letter has become two, as ß does, places in the two texts no longer agree.
    if (!LETTER.test(text) || drawn.length !== probe.textContent.length) return [];
    const wanted = drawn.slice(-node.length).slice(start, start + text.length);
    return wanted === drawnText(glyphs) ? [] : { glyphs, wanted };
  });
  for (const probe of probes.values()) probe.remove();
  for (const { glyphs, wanted } of mismatches) {
    glyphs.style.textTransform = 'none';
    glyphs.textContent = wanted;
  }
}
