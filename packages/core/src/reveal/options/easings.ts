import { clean } from '../../shared/parse';
import { parseCssEasing } from './parsers';

/** The named curves that CSS lacks, as cubic Bézier control points. */
const curves: Record<string, string> = {
  'ease-in-back': '.6,-.28,.735,.045',
  'ease-out-back': '.175,.885,.32,1.275',
  'ease-in-out-back': '.68,-.55,.265,1.55',
  'ease-in-sine': '.47,0,.745,.715',
  'ease-out-sine': '.39,.575,.565,1',
  'ease-in-out-sine': '.445,.05,.55,.95',
  'ease-in-quad': '.55,.085,.68,.53',
  'ease-out-quad': '.25,.46,.45,.94',
  'ease-in-out-quad': '.455,.03,.515,.955',
  'ease-in-cubic': '.55,.055,.675,.19',
  'ease-out-cubic': '.215,.61,.355,1',
  'ease-in-out-cubic': '.645,.045,.355,1',
  'ease-in-quart': '.895,.03,.685,.22',
  'ease-out-quart': '.165,.84,.44,1',
  'ease-in-out-quart': '.77,0,.175,1',
};

export const easingHelp = (): string => `a CSS easing or one of ${Object.keys(curves).join(', ')}`;

/** The curve of one of those names. Any other easing stays as it is. */
export function curveOf(value: unknown): string {
  const name = clean(value);
  return Object.hasOwn(curves, name) ? `cubic-bezier(${curves[name]})` : name;
}

/** A CSS easing for a name or any easing. Throws on one that the browser refuses. */
export const parseEasing = (value: unknown): string => parseCssEasing(curveOf(value));
