import { warnNotInMini } from '../../shared/option';
import { CALLBACKS } from '../announce';
import type { Command, Engine, Item } from '../item';
import { createRunner } from './runner';
import type { Observe } from './sensor';
import { PARSERS } from './settings';

interface MiniItem extends Item {
  run?: (command: Command) => void;
}

/** The small engine. It watches every item, wherever that is. */
export const createMiniEngine = (observe: Observe): Engine => ({
  vocabulary: __DEV__ && {
    optionNames: [...Object.keys(PARSERS), 'select', ...Object.values(CALLBACKS)],
    warnUnknown: warnNotInMini,
  },
  attributeNames: [...Object.keys(PARSERS), 'select'],
  command(item: MiniItem, command) {
    item.run ??= createRunner(item, observe);
    item.run(command);
  },
});
