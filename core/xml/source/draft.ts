import type { Encoding } from '../../encoding/encoding.js';
import type { KeptSource, Range } from './kept-source.js';

/** No East Asian encoding but ISO-2022-JP has these inside another character, and every range borders on one. */
const DELIMITER = /[\t\n\r "&'/;<=>]/g;

const ESCAPE = 0x1b;

const lineEndIn = (text: string) => /\r\n?|\n/.exec(text)?.[0];

/** The output, as ranges of the source and new text between them. */
export class Draft {
  /** The last two characters. */
  ending = '';
  private readonly pieces: (Range | string)[] = [];
  /** The line end that was last copied, or else the source's first. */
  private lineEnd: string;

  constructor(private readonly source: KeptSource) {
    this.lineEnd = lineEndIn(source.text) ?? '\n';
  }

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  /** Takes the line ends of a range for the text that replaces it. */
  imitate(start: number, end: number): void {
    this.lineEnd = lineEndIn(this.source.text.slice(start, end)) ?? this.lineEnd;
  }

  copy(start: number, end: number): void {
    if (start === end) return;
    this.imitate(start, end);
    this.makeWayFor(this.source.text.slice(start, end));
    const last = this.pieces.at(-1);
    if (typeof last === 'object' && last.end === start)
      this.pieces[this.pieces.length - 1] = { start: last.start, end };
    else this.pieces.push({ start, end });
  }

  add(markup: string): void {
    if (markup === '') return;
    const text = markup.replace(/\r\n?|\n/g, this.lineEnd);
    this.makeWayFor(text);
    this.pieces.push(text);
  }

  /** Two line ends that an edit brings together must not read as one. */
  private makeWayFor(text: string): void {
    if (this.ending.endsWith('\r') && text[0] === '\n') this.pieces.push('\r');
    this.ending = (this.ending + text.slice(-2)).slice(-2);
  }

  toString(): string {
    const { text } = this.source;
    return this.pieces
      .map((piece) => (typeof piece === 'string' ? piece : text.slice(piece.start, piece.end)))
      .join('');
  }

  /** In the source's own bytes, for an encoding that has more than one way to write a character. */
  toBytes(bytes: Uint8Array, encoding: Encoding): Uint8Array {
    const offsets = this.byteOffsets(bytes);
    const parts = this.pieces.map((piece) =>
      typeof piece === 'string'
        ? encoding.encode(piece)
        : bytes.subarray(offsets.get(piece.start), offsets.get(piece.end)),
    );
    const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
    return joined;
  }

  /** Pairs each delimiter of the text with its byte. */
  private byteOffsets(bytes: Uint8Array): Map<number, number> {
    const { text } = this.source;
    const wanted = new Set(
      this.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.start, piece.end])),
    );
    const offsets = new Map<number, number>();
    let at = 0;
    let isShifted = false;
    for (const { index, 0: delimiter } of text.matchAll(DELIMITER)) {
      for (; at < bytes.length && (isShifted || bytes[at] !== delimiter.charCodeAt(0)); at++)
        if (bytes[at] === ESCAPE)
          isShifted = !/\([BJ]/.test(String.fromCharCode(bytes[at + 1], bytes[at + 2]));
      if (wanted.has(index) && !offsets.has(index)) offsets.set(index, at);
      at++;
      if (wanted.has(index + 1)) offsets.set(index + 1, at);
    }
    return offsets.set(0, 0).set(text.length, bytes.length);
  }
}
