import { createSinglebyteDecoder } from '@exodus/bytes/single-byte.js';
import { type Encoding, fromCodeUnits, MalformedBytes } from './encoding.js';

const UNMAPPED = 0xfffd;

/** The character of each byte. */
function charactersOf(name: string): string {
  if (name === 'US-ASCII') return charactersOf('ISO-8859-1').replace(/[\x80-\xff]/g, '\ufffd');
  if (name === 'TIS-620') return charactersOf('ISO-8859-11');
  // What browsers call KOI8-U has two Belarusian letters in the place of lines.
  if (name === 'KOI8-U') return charactersOf('KOI8-RU').replace('ў', '╝').replace('Ў', '╬');
  const decode = createSinglebyteDecoder(name === 'KOI8-RU' ? 'koi8-u' : name.toLowerCase(), true);
  return decode(Uint8Array.from({ length: 0x100 }, (_, byte) => byte));
}

/** An encoding of one byte a character, whose lower half is ASCII. */
export function singleByte(name: string): Encoding {
  const unitOf = Uint16Array.from(charactersOf(name), (character) => character.charCodeAt(0));
  const byteOf = new Map(Array.from(unitOf, (unit, byte) => [unit, byte]));
  byteOf.delete(UNMAPPED);

  function lookUp(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) units[i] = unitOf[bytes[i]];
    return fromCodeUnits(units);
  }

  return {
    name,
    isUnicode: false,
    decodeLeniently: lookUp,
    decode(bytes) {
      const text = lookUp(bytes);
      const fault = text.indexOf('\ufffd');
      if (fault >= 0) throw new MalformedBytes(name, text.slice(0, fault));
      return text;
    },
    canEncode: (codePoint) => byteOf.has(codePoint),
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[i] = unit < 0x80 ? unit : byteOf.get(unit)!;
      }
      return bytes;
    },
  };
}
