import { isRendered } from '../../sensor/geometry';
import { lineage } from '../../shared/tree';
import { type Figure, readFigure } from './figure';

/** A figure on the page: the neighbouring text nodes that hold it, and the rest of their text. */
export interface FoundFigure extends Figure {
  nodes: Text[];
  before: string;
  after: string;
}

const languageOf = (node: Node): string | undefined =>
  (lineage(node) as HTMLElement[]).find((element) => element.lang)?.lang;

/** This leaves out SVG, and text that is only for screen readers. */
const isOnShow = (element: HTMLElement): boolean => element.offsetWidth > 1 && isRendered(element);

/** Each run of neighbouring text nodes on show. A framework writes `{a}.{b}` as three. */
function textRuns(element: Element): Text[][] {
  let run: Text[] = [];
  const runs = [run];
  for (const child of element.childNodes) {
    if (child.nodeType === 3) run.push(child as Text);
    if (child.nodeType !== 1) continue;
    if (isOnShow(child as HTMLElement)) runs.push(...textRuns(child as Element));
    run = [];
    runs.push(run);
  }
  return runs;
}

/** The first figure in an element's text. */
export function findFigure(element: Element): FoundFigure | undefined {
  for (const nodes of textRuns(element)) {
    const text = nodes.map((node) => node.data).join('');
    const figure = readFigure(text, languageOf(nodes[0] ?? element));
    if (!figure) continue;
    const start = text.indexOf(figure.typed);
    const end = start + figure.typed.length;
    return { ...figure, nodes, before: text.slice(0, start), after: text.slice(end) };
  }
  return undefined;
}
