import { type Encoding, MalformedBytes } from './encoding.js';
import { decodeStrictly, type StrictDecoder } from './strict.js';

type ByteOrder = 'LE' | 'BE';

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function platformUnicode(name: string, encode: Encoding['encode']): Encoding {
  function newDecoder(): StrictDecoder {
    const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    return (bytes, stream) => decoder.decode(bytes, { stream });
  }

  return {
    name,
    isUnicode: true,
    decode: (bytes) => decodeStrictly(name, newDecoder, bytes),
    decodeLeniently: (bytes) => new TextDecoder(name, { ignoreBOM: true }).decode(bytes),
    canEncode: () => true,
    encode,
  };
}

export const utf8 = () => platformUnicode('UTF-8', (text) => new TextEncoder().encode(text));

export const utf16 = (order: ByteOrder) =>
  platformUnicode(`UTF-16${order}`, (text) => {
    const bytes = new Uint8Array(text.length * 2);
    const view = viewOf(bytes);
    for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), order === 'LE');
    return bytes;
  });

const isScalarValue = (value: number) => value < 0xd800 || (value > 0xdfff && value <= 0x10ffff);

export function utf32(order: ByteOrder): Encoding {
  const name = `UTF-32${order}`;

  function decode(bytes: Uint8Array, strict: boolean): string {
    const view = viewOf(bytes);
    let text = '';
    for (let i = 0; i < bytes.length; i += 4) {
      const value = i + 4 <= bytes.length ? view.getUint32(i, order === 'LE') : Infinity;
      if (isScalarValue(value)) text += String.fromCodePoint(value);
      else if (strict) throw new MalformedBytes(name, text);
      else text += '\ufffd';
    }
    return text;
  }

  return {
    name,
    isUnicode: true,
    decode: (bytes) => decode(bytes, true),
    decodeLeniently: (bytes) => decode(bytes, false),
    canEncode: () => true,
    encode(text) {
      const bytes = new Uint8Array(text.length * 4);
      const view = viewOf(bytes);
      let length = 0;
      for (const character of text) {
        view.setUint32(length, character.codePointAt(0)!, order === 'LE');
        length += 4;
      }
      return bytes.subarray(0, length);
    },
  };
}
