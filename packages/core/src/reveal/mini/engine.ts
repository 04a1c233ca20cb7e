import { warnNotInMini } from '../../shared/option';
import { CALLBACKS } from '../announce';
import type { Command, Engine, Item } from '../item';
import { createRunner } from './runner';
import { READERS } from './settings';

interface MiniItem extends Item {
  run?: (command: Command) => void;
}

/** The small engine. It watches every item, and its trigger is the edge of sight. */
export const createMiniEngine = (): Engine => ({
  optionNames: [...Object.keys(READERS), ...Object.values(CALLBACKS)],
  textOptions: Object.keys(READERS),
  warnUnknown: warnNotInMini,
  command(item: MiniItem, command) {
    item.run ??= createRunner(item);
    item.run(command);
  },
});
