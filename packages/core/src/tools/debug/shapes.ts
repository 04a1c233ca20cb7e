import type { Settings } from '../../reveal/full/options/settings';
import { triggerKey } from '../../reveal/full/trigger/trigger';
import type { Item } from '../../reveal/item';
import { type Lines, linesAround } from '../../reveal/trigger/lines';
import { gapOf, isRendered } from '../../sensor/geometry';
import { same } from '../../shared/update';
import { type Area, areaAround, areaInside, areaOf, overlaps } from './area';
import { diagnose } from './diagnose';
import { asFullSettings, findItem, isFull, settingsOf, stateOf } from './find-item';
import type { Finding } from './types';
import { subjectOf } from './waiting';

/** One thing to draw. */
export interface Shape {
  classes: string;
  area: Area;
  /** What the scrollers around it let through. */
  clip: Area;
  label?: string;
}

/** A line across a scroller. One that lies outside it is drawn at its edge, and says so. */
function lineShape({ scroller, axis, span }: Lines, side: 'near' | 'far', at: number): Shape {
  const clip = areaInside(scroller);
  const drawnAt = Math.max(span.start, Math.min(span.end, at));
  const outsideBy = Math.round(Math.abs(at - drawnAt));
  const position = span.sign * drawnAt;
  // The label goes on the side that has room for it.
  const half = position > (span.sign * (span.start + span.end)) / 2 ? 'late' : 'early';
  return {
    classes: `line ${side} ${axis} ${half}`,
    area: { ...clip, [axis]: [position, position] },
    clip,
    label: `${side === 'near' ? 'trigger' : 'far'} line${outsideBy ? `, ${outsideBy} px outside` : ''}`,
  };
}

function lineShapes(element: Element, settings: Settings): Shape[] {
  return linesAround(subjectOf(element, settings), settings).flatMap((lines) => {
    const { span, near, far } = lines;
    if (span.ahead + span.behind < 1) return [];
    const hasFarLine = far > span.start && span.behind > 0 && (settings.exit || settings.line > 0);
    return [lineShape(lines, 'near', near), ...(hasFarLine ? [lineShape(lines, 'far', far)] : [])];
  });
}

/** The settings that place an item's lines, while it is watched. */
function lineSettingsOf(item: Item): Settings | undefined {
  if (isFull(item)) return item.live?.settings;
  if (item.state === 'shown' && settingsOf(item).once) return undefined;
  const settings = asFullSettings(item);
  // Without either, it goes by sight alone, or by the WOW drop-in's own line.
  return settings.offset || settings.threshold ? settings : undefined;
}

/** The lines of all watched items, each once. Siblings with the same trigger are measured once. */
function allLineShapes(items: Item[]): Shape[] {
  const measured = new Map<Node | null, unknown[]>();
  const shapes = new Map<string, Shape>();
  for (const item of items) {
    const { element } = item;
    const settings = lineSettingsOf(item);
    if (!settings || !isRendered(element)) continue;
    const key = triggerKey(settings);
    if (same(key, measured.get(element.parentNode))) continue;
    measured.set(element.parentNode, key);
    for (const shape of lineShapes(element, settings)) shapes.set(JSON.stringify(shape), shape);
  }
  return [...shapes.values()].filter(({ area, clip }) => overlaps(area, clip));
}

/** The point of an element, or of its anchor, that has to reach the line. */
function pointShapes({ reason, culprit, lines }: Finding): Shape[] {
  if (reason !== 'short-of-line' || !culprit || !lines) return [];
  const { x, y, width, height } = culprit.getBoundingClientRect();
  const point = { x: x + width / 2, y: y + height / 2 };
  point[lines.axis] = lines.span.sign * (lines.near + lines.shortBy);
  const area: Area = { x: [point.x, point.x], y: [point.y, point.y] };
  return [{ classes: 'point', area, clip: areaAround(culprit) }];
}

function itemShapes(element: Element): Shape[] {
  const box = element.getBoundingClientRect();
  if (gapOf(box) || !isRendered(element)) return [];
  const area = areaOf(box);
  const clip = areaAround(element);
  if (!overlaps(area, clip)) return [];

  const item = findItem(element);
  const state = stateOf(element);
  const finding = diagnose(element, item);
  const { reason, px } = finding;
  const label = `${element.id && `#${element.id} `}${state} · ${reason}${px ? ` ${px}\u00a0px` : ''}`;
  return [{ classes: `item ${state} ${reason}`, area, clip, label }, ...pointShapes(finding)];
}

/** Measures all that is to be drawn for some elements. It writes nothing. */
export const shapesOf = (elements: Element[]): Shape[] => [
  ...elements.flatMap(itemShapes),
  ...allLineShapes(elements.flatMap((element) => findItem(element) ?? [])),
];
