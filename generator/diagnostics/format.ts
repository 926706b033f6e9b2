import type { SourceLocation } from '../model/syntax.js';
import type { Diagnostic } from './diagnostic.js';

const EXCERPT_WIDTH = 120;

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

/** Input must not be able to move the cursor or colour the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

function excerpt(sourceText: string, { line, column }: SourceLocation): string[] {
  const whole = sourceText.split(/\r\n?|\n/, line).at(line - 1);
  if (!whole?.trim()) return [];

  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const end = start + EXCERPT_WIDTH;
  const lead = start > 0 ? '…' : '';
  const shown = lead + whole.slice(start, end) + (whole.length > end ? '…' : '');
  const indent = (lead + whole.slice(start, column - 1)).replace(/[^\t]/gu, ' ');
  const gutter = String(line).padStart(5);
  return [`${gutter} | ${shown.trimEnd()}`, `${' '.repeat(gutter.length)} | ${indent}^`];
}

/** `file:line:column: error: message`, then the source line and the hint. There is no final line break. */
export function formatDiagnostic(diagnostic: Diagnostic, sourceText?: string): string {
  const { severity, message, location, hint } = diagnostic;
  const lines = [`${location ? formatLocation(location) : 'idlsmith'}: ${severity}: ${message}`];
  if (location && sourceText !== undefined) lines.push(...excerpt(sourceText, location));
  if (hint) lines.push(`  hint: ${hint}`);
  return printable(lines.join('\n'));
}
