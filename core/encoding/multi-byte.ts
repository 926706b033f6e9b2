import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { type Encoding, MalformedBytes, remembering } from './encoding.js';
import { decodeStrictly } from './strict.js';

/** One of the East Asian encodings, by the tables of the Encoding Standard. */
export function multiByte(name: string): Encoding {
  const label = name.toLowerCase();
  const decodeLeniently = (bytes: Uint8Array) => createMultibyteDecoder(label, true)(bytes);
  const encode = createMultibyteEncoder(label);

  /** The encoder puts some characters in the place of others, such as `\` for `¥`. */
  function survives(character: string): boolean {
    try {
      return decodeLeniently(encode(character)) === character;
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  }

  return {
    name,
    isUnicode: false,
    decodeLeniently,
    encode,
    decode(bytes) {
      const text = decodeStrictly(name, () => createMultibyteDecoder(label), bytes);
      // Browsers let this byte through, but it is no character of Shift_JIS.
      const stray = name === 'Shift_JIS' ? text.indexOf('\x80') : -1;
      if (stray >= 0) throw new MalformedBytes(name, text.slice(0, stray));
      return text;
    },
    canEncode: remembering((codePoint) => survives(String.fromCodePoint(codePoint))),
  };
}
