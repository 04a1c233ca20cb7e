import { byId } from '../lab/dom.ts';
import { type Version, versions } from './versions.ts';

const choices = [...byId('choices').querySelectorAll('input')];
let takeDown: (() => void) | undefined;

async function show(choice: HTMLInputElement): Promise<void> {
  const { source, load }: Version = versions[choice.value as keyof typeof versions];
  const mount = await load();
  // Another may have been chosen while this one loaded.
  if (!choice.checked) return;
  takeDown?.();
  takeDown = mount(byId('stage'));
  byId('stage').dataset.framework = choice.value;
  byId('source').textContent = source;
}

const wanted = new URLSearchParams(location.search).get('in');
const first = choices.find(({ value }) => value === wanted) ?? choices[0];

for (const choice of choices) {
  choice.checked = choice === first;
  if (choice.checked) show(choice);
  choice.addEventListener('change', () => {
    history.replaceState(null, '', `?in=${choice.value}`);
    show(choice);
  });
}
