import { byId, html } from './dom.ts';
import { applies, fields, type Name, parseSetting, parts, type Settings } from './settings.ts';

const groups: Record<string, Name[]> = {
  Motion: [
    'effect',
    'x',
    'y',
    'scale',
    'rotate',
    'blur',
    'easing',
    'bounce',
    'duration',
    'delay',
    'distance',
    'stagger',
    'initial',
  ],
  Trigger: ['anchor', 'anchorPlacement', 'rootMargin', 'offset', 'threshold'],
  Repeat: ['once', 'exit', 'disabled', 'reset'],
};

function inputFor(name: Name): HTMLInputElement | HTMLSelectElement {
  const field = fields[name];
  const identity = { name, id: `option-${name}` };
  if (field.kind === 'flag') return html('input', { ...identity, type: 'checkbox' });
  if (field.kind === 'range') {
    const { min = 0, max, step } = field;
    return html('input', { ...identity, type: 'range', min, max, step });
  }
  return html('select', identity, ...field.choices.map((choice) => new Option(choice)));
}

function createControl(name: Name, change: (patch: Partial<Settings>) => void) {
  const field = fields[name];
  const input = inputFor(name);
  const figure = html('span', { class: 'figure', 'aria-hidden': 'true' });
  const row = html(
    'div',
    { class: `control ${field.kind}` },
    html('label', { for: input.id }, name),
    input,
  );
  if (field.kind === 'range') row.append(figure);

  input.addEventListener('input', () => {
    const text = input.type === 'checkbox' && 'checked' in input ? `${input.checked}` : input.value;
    change({ [name]: parseSetting(name, text) });
  });

  function show(settings: Settings): void {
    const value = settings[name];
    input.disabled = !applies(name, settings);
    row.hidden = input.disabled && parts.includes(name);
    if (typeof value === 'boolean' && 'checked' in input) input.checked = value;
    else input.value = `${value}`;
    if (field.kind !== 'range') return;
    figure.textContent = `${value} ${field.unit}`.trim();
    input.setAttribute('aria-valuetext', figure.textContent);
    const { min = 0, max } = field;
    input.style.setProperty('--share', `${(Number(value) - min) / (max - min)}`);
  }
  return { row, show };
}

/** Builds the form, and returns the function that shows settings in it. */
export function createControls(
  change: (patch: Partial<Settings>) => void,
): (settings: Settings) => void {
  const controls = Object.entries(groups).flatMap(([title, names]) => {
    const made = names.map((name) => createControl(name, change));
    byId('controls').append(
      html('fieldset', {}, html('legend', {}, title), ...made.map(({ row }) => row)),
    );
    return made;
  });
  return (settings) => {
    for (const { show } of controls) show(settings);
  };
}
