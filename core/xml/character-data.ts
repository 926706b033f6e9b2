import { LESS_THAN, SPACE, TAB } from './characters.js';
import type { Scanner } from './scanner.js';

const LONGEST_SHARED = 128;

/** Finds where character data ends in one text. It remembers its searches, so that none is repeated. */
export class Delimiters {
  private markup = -1;
  private reference = -1;
  private cdataEnd = -1;

  endOfData(scanner: Scanner): number {
    const { text, pos } = scanner;
    if (this.markup < pos) this.markup = find(text, '<', pos);
    if (this.reference < pos) this.reference = find(text, '&', pos);
    if (this.cdataEnd < pos) this.cdataEnd = find(text, ']]>', pos);
    const end = Math.min(this.markup, this.reference);
    if (this.cdataEnd < end) throw scanner.error('"]]>" must be written as ]]&gt; in text', this.cdataEnd);
    return end;
  }
}

function find(text: string, token: string, from: number): number {
  const index = text.indexOf(token, from);
  return index < 0 ? text.length : index;
}

/** Most text nodes of an indented document are a few strings of white space, which they can share. */
export class Indentation {
  private readonly withSpaces: string[] = [];
  private readonly withTabs: string[] = [];

  /** At a line break. Reads it and the indentation after it, if that is all there is before the next tag. */
  read(scanner: Scanner): string | undefined {
    const { text, pos: start } = scanner;
    const filler = scanner.peek(1) === TAB ? TAB : SPACE;
    const limit = Math.min(text.length - 1, start + LONGEST_SHARED);
    let end = start + 1;
    while (end < limit && text.charCodeAt(end) === filler) end++;
    if (end > limit || text.charCodeAt(end) !== LESS_THAN) return undefined;

    scanner.pos = end;
    const byLength = filler === TAB ? this.withTabs : this.withSpaces;
    return (byLength[end - start] ??= text.slice(start, end));
  }
}
