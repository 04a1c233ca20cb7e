import { type Group, type WheelSample, wheelMedian } from '../results.ts';
import { figure, table } from './format.ts';
import { whyMissing } from './group-table.ts';

export const wheelTable = ({ cells }: Group<WheelSample>, limit: number): string =>
  table(
    ['Library', 'Longest task ms', 'Delay ms', 'Worst delay ms', 'Rows seen to fade', 'Runs'],
    cells.map((cell) =>
      cell.samples.length
        ? [
            cell.name,
            figure(wheelMedian(cell, 'longestTask')),
            figure(wheelMedian(cell, 'delay')),
            figure(wheelMedian(cell, 'worstDelay')),
            `${wheelMedian(cell, 'faded')}/${wheelMedian(cell, 'rows')}`,
            String(cell.samples.length),
          ]
        : [cell.name, whyMissing(cell, limit)],
    ),
  );
