import { createCodePanel } from './code-panel.ts';
import { createControls } from './controls.ts';
import { byId } from './dom.ts';
import { createGallery } from './gallery.ts';
import { type Settings, startingSettings } from './settings.ts';
import { createStage } from './stage.ts';
import { linkTo, readQuery } from './url.ts';

let settings = readQuery(location.search);
let settling: number | undefined;

const stage = createStage(settings);
const showControls = createControls(change);
const showCode = createCodePanel(() => settings);
const showChosen = createGallery((effect) => {
  byId('bench').scrollIntoView();
  byId('replay').focus({ preventScroll: true });
  change({ effect });
});

function show(): void {
  showControls(settings);
  showCode();
  showChosen(settings.effect);
}

function change(patch: Partial<Settings>): void {
  settings = { ...settings, ...patch };
  stage.update(settings);
  show();
  // Waits for a dragged slider to rest: replays would flicker, and Safari limits history writes.
  clearTimeout(settling);
  settling = window.setTimeout(() => {
    history.replaceState(null, '', linkTo(settings));
    stage.replay();
  }, 150);
}

byId('restore').addEventListener('click', () => change(startingSettings));
byId('replay').addEventListener('click', stage.replay);
show();
