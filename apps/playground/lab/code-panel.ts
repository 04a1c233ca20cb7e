import { byId, html } from './dom.ts';
import type { Settings } from './settings.ts';
import { type Language, languages, snippet } from './snippets.ts';
import { linkTo } from './url.ts';

// Splitting on this leaves plain text, a literal and a keyword or tag in turn.
const tokens =
  /('[^']*'|"[^"]*"|\b(?:true|false|\d[\d.]*)\b)|(<\/?\w+|\b(?:import|from|export|function|return|const|let)\b)/;

const highlight = (code: string): (Node | string)[] =>
  code
    .split(tokens)
    .map((text = '', index) =>
      text && index % 3
        ? html('span', { class: index % 3 === 1 ? 'literal' : 'keyword' }, text)
        : text,
    );

function copyButton(id: string, text: () => string, otherwise: () => string): void {
  const button = byId(id);
  const label = button.textContent;
  let timer: number | undefined;
  button.addEventListener('click', async () => {
    let outcome = 'Copied';
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      // There is no clipboard over plain HTTP, as when a phone opens the dev server.
      outcome = otherwise();
    }
    button.textContent = byId('copied').textContent = outcome;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      button.textContent = label;
      byId('copied').textContent = '';
    }, 2000);
  });
}

/** Sets up the snippet and the copy buttons, and returns the function that refreshes the code. */
export function createCodePanel(settings: () => Settings): () => void {
  const code = byId('snippet');
  let chosen: Language = 'HTML';
  const show = (): void => code.replaceChildren(...highlight(snippet(chosen, settings())));

  for (const language of languages) {
    const radio = html('input', { type: 'radio', name: 'language' });
    radio.checked = language === chosen;
    radio.addEventListener('change', () => {
      chosen = language;
      show();
    });
    byId('languages').append(html('label', {}, radio, language));
  }

  copyButton(
    'copy-link',
    () => linkTo(settings()),
    () => 'Copy it from the address bar',
  );
  copyButton(
    'copy-code',
    () => snippet(chosen, settings()),
    () => {
      getSelection()?.selectAllChildren(code);
      return 'Selected';
    },
  );
  return show;
}
