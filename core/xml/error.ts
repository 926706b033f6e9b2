import { NEWLINE } from './characters.js';

/** The input is not well-formed XML, cannot be decoded, or passes a limit. */
export class XmlParseError extends Error {
  override readonly name = 'XmlParseError';

  constructor(
    /** What is wrong, without the place. */
    readonly reason: string,
    /** Counted from 1. */
    readonly line: number,
    /** Counted from 1, in characters. */
    readonly column: number,
    /** The document or external entity that `line` and `column` are in, if its location is known. */
    readonly url: string | null = null,
    options?: { cause?: unknown },
  ) {
    super(`${reason} (line ${line}, column ${column}${url === null ? '' : ` of ${url}`})`, options);
  }
}

/** Lines and columns are counted only here, so a document without faults never pays for them. */
export class LineCounter {
  private offset = 0;
  private line = 1;
  private column = 1;

  constructor(private readonly text: string) {}

  /** It goes on from the last place, so that any number of warnings take one pass. */
  placeOf(offset: number): { line: number; column: number } {
    if (offset < this.offset) [this.offset, this.line, this.column] = [0, 1, 1];
    for (; this.offset < offset; this.offset++) {
      const code = this.text.codePointAt(this.offset)!;
      if (code > 0xffff) this.offset++;
      if (code === NEWLINE) this.line++;
      this.column = code === NEWLINE ? 1 : this.column + 1;
    }
    return { line: this.line, column: this.column };
  }
}

export function errorAt(
  reason: string,
  text: string,
  offset: number,
  url: string | null,
  options?: ErrorOptions,
): XmlParseError {
  const { line, column } = new LineCounter(text).placeOf(offset);
  return new XmlParseError(reason, line, column, url, options);
}

/** Keeps a message readable when the input that it quotes is not. */
export const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 77)}...` : text);
