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

type IsSearched = (element: Element) => boolean;

/** This leaves out SVG, and text that is only for screen readers. */
const isHtmlOnShow: IsSearched = (element) =>
  (element as HTMLElement).offsetWidth > 1 && isRendered(element);

/** This leaves out the `<title>`, `<desc>` and `<style>` of an SVG, which have no box. */
const isAnyOnShow: IsSearched = (element) =>
  isHtmlOnShow(element) || ('ownerSVGElement' in element && isRendered(element));

/** Each run of neighbouring text nodes on show. A framework writes `{a}.{b}` as three. */
function textRuns(element: Element, isSearched: IsSearched): Text[][] {
  let run: Text[] = [];
  const runs = [run];
  for (const child of element.childNodes) {
    if (child.nodeType === 3) run.push(child as Text);
    if (child.nodeType !== 1) continue;
    if (isSearched(child as Element)) runs.push(...textRuns(child as Element, isSearched));
    run = [];
    runs.push(run);
  }
  return runs;
}

function firstFigure(element: Element, isSearched: IsSearched): FoundFigure | undefined {
  for (const nodes of textRuns(element, isSearched)) {
    const text = nodes.map((node) => node.data).join('');
    const figure = readFigure(text, languageOf(nodes[0] ?? element));
    if (!figure) continue;
    const start = text.indexOf(figure.typed);
    const end = start + figure.typed.length;
    return { ...figure, nodes, before: text.slice(0, start), after: text.slice(end) };
  }
  return undefined;
}

/** The first figure in an element's text. One in an SVG inside it, as in an icon, comes last. */
export const findFigure = (element: Element): FoundFigure | undefined =>
  firstFigure(element, isHtmlOnShow) ?? firstFigure(element, isAnyOnShow);
