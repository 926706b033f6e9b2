import type { Scanner } from './scanner.js';

const LONGEST_SHARED = 128;

/** Finds where character data ends in one text. It remembers its searches, so that none is repeated. */
export class Delimiters {
  private markup = -1;
  private reference = -1;
  private cdataEnd = -1;

  /** Where the next reference or `]]>` is. */
  endOfPlainText({ text, pos }: Scanner): number {
    if (this.reference < pos) this.reference = find(text, '&', pos);
    if (this.cdataEnd < pos) this.cdataEnd = find(text, ']]>', pos);
    return Math.min(this.reference, this.cdataEnd);
  }

  endOfData(scanner: Scanner): number {
    const { text, pos } = scanner;
    if (this.markup < pos) this.markup = find(text, '<', pos);
    const end = Math.min(this.markup, this.endOfPlainText(scanner));
    if (end === this.cdataEnd && end < text.length)
      throw scanner.error('"]]>" must be written as ]]&gt; in text', end);
    return end;
  }
}

function find(text: string, token: string, from: number): number {
  const index = text.indexOf(token, from);
  return index < 0 ? text.length : index;
}

/** Most text nodes of an indented document are a few strings of white space, which they can share. */
export class Indentation {
  /** The last text of each length. */
  private readonly byLength = new Array<string>(LONGEST_SHARED + 1).fill('');

  /** As `text.slice`, for a part that starts with a line break. */
  slice(text: string, start: number, end: number): string {
    const length = end - start;
    if (length > LONGEST_SHARED) return text.slice(start, end);
    const known = this.byLength[length];
    if (known !== '' && text.startsWith(known, start)) return known;
    return (this.byLength[length] = text.slice(start, end));
  }
}
