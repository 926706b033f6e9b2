// `TextEncoder` and `TextDecoder`. The C library's iconv knows the encodings.
import { host } from './host.js';

/** Writes UTF-8, for which there must be three bytes a character, and gives its end. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    code = text.codePointAt(index)!;
    if (code >= 0xd800 && code < 0xe000) code = 0xfffd;
    const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    if (following === 3) index++;
    bytes[at++] = (0xff80 >> following) | (code >> (6 * following));
    for (let left = following - 1; left >= 0; left--) bytes[at++] = 0x80 | ((code >> (6 * left)) & 0x3f);
  }
  return at;
}

export function bytesOf(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new TypeError('Expected a buffer or a view of one');
}

export class TextEncoder {
  readonly encoding = 'utf-8';

  encode(input = ''): Uint8Array {
    const text = String(input);
    const bytes = new Uint8Array(text.length * 3);
    return bytes.slice(0, writeUtf8(text, bytes, 0));
  }
}

const EMPTY = new Uint8Array(0);

function encodingNamed(label: string): string {
  const name = label.trim().toLowerCase();
  if (name === 'utf8' || name === 'utf-8') return 'utf-8';
  if (name === 'utf-16') return 'utf-16le';
  if (/^(?:latin1|iso-8859-1|(?:us-)?ascii)$/.test(name)) return 'windows-1252';
  if (/^[\w.:-]+$/.test(name) && host.decode(EMPTY, name)) return name;
  throw new RangeError(`The encoding "${label}" is not supported`);
}

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  #pending = EMPTY;
  #isAtStart = true;

  constructor(label = 'utf-8', { fatal = false, ignoreBOM = false } = {}) {
    this.encoding = encodingNamed(label);
    this.fatal = fatal;
    this.ignoreBOM = ignoreBOM;
  }

  decode(input: ArrayBufferLike | ArrayBufferView = EMPTY, { stream = false } = {}): string {
    let bytes = bytesOf(input);
    if (this.#pending.length > 0) {
      const joined = new Uint8Array(this.#pending.length + bytes.length);
      joined.set(this.#pending);
      joined.set(bytes, this.#pending.length);
      bytes = joined;
    }
    const dropsMark = this.#isAtStart && !this.ignoreBOM;
    [this.#pending, this.#isAtStart] = [EMPTY, true];

    let text = '';
    while (bytes.length > 0) {
      const [part, leftOver] = host.decode(bytes, this.encoding)!;
      text += part;
      if (leftOver < 0 && stream) this.#pending = bytes.slice(leftOver);
      else if (leftOver !== 0 && this.fatal) throw new TypeError(`The text is not valid ${this.encoding}`);
      else if (leftOver !== 0) text += '\ufffd';
      bytes =
        leftOver > 0
          ? bytes.subarray(bytes.length - leftOver + (this.encoding.startsWith('utf-16') ? 2 : 1))
          : EMPTY;
    }
    if (stream) this.#isAtStart = dropsMark && text === '';
    return dropsMark && text.startsWith('\ufeff') ? text.slice(1) : text;
  }
}
