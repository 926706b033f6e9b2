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

/** Lines and columns are counted only here, so a document without errors never pays for them. */
export function errorAt(
  reason: string,
  text: string,
  offset: number,
  url: string | null,
  options?: ErrorOptions,
): XmlParseError {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  let column = 1;
  for (let i = lineStart; i < offset; i += text.codePointAt(i)! > 0xffff ? 2 : 1) column++;
  return new XmlParseError(reason, line, column, url, options);
}

/** Keeps a message readable when the input that it quotes is not. */
export const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 77)}...` : text);
