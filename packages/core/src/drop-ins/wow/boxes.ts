import { items, type Source } from '../../reveal/item';
import { addIfFree, remove } from '../../reveal/membership';
import { createMiniEngine } from '../../reveal/mini/engine';
import { pageAnimation, skipToEnd, suspend } from './animation';
import type { WowSettings } from './settings';
import { start } from './start';
import { createTrigger } from './trigger';

export function createSource(settings: WowSettings): Source {
  return {
    engine: createMiniEngine(createTrigger(settings)),
    items: new Set(),
    optionsOf: (box) => ({
      effect: pageAnimation,
      initial: 'animate',
      onStart: () => start(box as HTMLElement, settings),
      onFinish: () => skipToEnd(box as HTMLElement),
    }),
    groupOf: (box) => box,
    onState(state, box) {
      if (state === 'hidden') suspend(box as HTMLElement);
      if (state === 'shown') skipToEnd(box as HTMLElement);
    },
  };
}

/** Brings a source into line with the document. One that is off only shows what it finds. */
export function syncBoxes(source: Source, boxClass: string, isOff: boolean): void {
  for (const item of source.items) {
    if (!item.element.isConnected || (isOff && item.state !== 'animating')) remove(item);
  }
  for (const box of [...document.getElementsByClassName(boxClass)] as HTMLElement[]) {
    // It has played, or another instance or copy of the script has it.
    if (items().has(box)) continue;
    // Sites hide the class in their CSS. The engine hides by opacity, which lets focus in.
    box.style.visibility = 'visible';
    if (isOff) continue;
    suspend(box);
    addIfFree(source, box);
  }
}
