const OPENING = /^([ >]*)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/;
const ALIASES = { javascript: 'js', mjs: 'js', typescript: 'ts', '': 'unlabelled' };

/** The fenced blocks of a Markdown page. `line` is that of the opening fence, counted from 1. */
export function readFences(page, text) {
  const fences = [];
  let open;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (!open) {
      const [, indent, marker, label] = OPENING.exec(line) ?? [];
      if (!marker) continue;
      const language = ALIASES[label.toLowerCase()] ?? label.toLowerCase();
      open = { indent: indent.length, marker, language, line: index + 1, lines: [] };
    } else if (line.replace(/^[ >]*/, '').startsWith(open.marker)) {
      fences.push({ page, language: open.language, line: open.line, code: open.lines.join('\n') });
      open = undefined;
    } else {
      open.lines.push(line.slice(open.indent));
    }
  }
  if (open) throw new Error(`${page}:${open.line}: This code block is never closed.`);
  return fences;
}
