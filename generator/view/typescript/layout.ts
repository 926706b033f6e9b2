// Line breaking, so that the output reads well without a formatter.

export const LINE_WIDTH = 110;

export const indent = (text: string) => `  ${text.includes('\n') ? text.replaceAll('\n', '\n  ') : text}`;

function onePerLine(items: readonly string[]): string {
  // No comma may follow a rest parameter.
  const end = items[items.length - 1].startsWith('...') ? '\n' : ',\n';
  return `\n${indent(items.join(',\n'))}${end}`;
}

/** What goes between brackets: one line if it fits beside `used` other columns, or else an item a line. */
export function commaList(items: readonly string[], used: number): string {
  if (items.length === 0) return '';
  const line = items.length === 1 ? items[0] : items.join(', ');
  return fits(line, used) ? line : onePerLine(items);
}

export function fits(text: string, used: number): boolean {
  return used + text.length <= LINE_WIDTH && !text.includes('\n');
}

export function call(callee: string, args: readonly string[], used: number): string {
  return `${callee}(${commaList(args, used + callee.length + 2)})`;
}

export function objectLiteral(entries: readonly string[], used: number): string {
  if (entries.length === 0) return '{}';
  const line = entries.join(', ');
  return fits(line, used + 4) ? `{ ${line} }` : `{${onePerLine(entries)}}`;
}

/** Undoes `commaList`, for a signature that is shown on one line. */
export function oneLine(text: string): string {
  return text
    .replace(/\(\n\s*/g, '(')
    .replace(/,?\n\s*\)/g, ')')
    .replace(/\n\s*/g, ' ');
}

/** Breaks prose at spaces. */
export function wrapProse(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    // A line that starts with `@` would be read as a tag.
    if (line !== '' && line.length + word.length >= width && !word.startsWith('@')) {
      lines.push(line);
      line = word;
    } else {
      line = line === '' ? word : `${line} ${word}`;
    }
  }
  return [...lines, line];
}
