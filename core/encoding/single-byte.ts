import { type Encoding, fromCodeUnits, MalformedBytes } from './encoding.js';
import { decodeLeniently } from './platform.js';

const UNMAPPED = 0xfffd;

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads windows-1252 as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Bytes 0xA1 to 0xFF. Node's TextDecoder lacks this encoding. */
const ISO_8859_16 =
  'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

/** The characters of the bytes from `first` to 0xFF, as the platform reads them. */
function platformCharacters(label: string, first: number): string {
  const bytes = Uint8Array.from({ length: 0x100 - first }, (_, index) => first + index);
  const characters = decodeLeniently(label, bytes);
  // ICU fills the gaps of the Thai code page with private-use characters.
  return label === 'windows-874' ? characters.replace(/[\ue000-\uf8ff]/g, '\ufffd') : characters;
}

/** The first byte whose character may differ from Latin-1's, and the characters from there on. */
function differenceFromLatin1(name: string): [first: number, characters: string] {
  switch (name) {
    case 'US-ASCII':
      return [0x80, '\ufffd'.repeat(0x80)];
    case 'ISO-8859-1':
      return [0x80, ''];
    case 'windows-1252':
      return [0x80, WINDOWS_1252];
    case 'ISO-8859-9':
      return [0xa0, platformCharacters('windows-1254', 0xa0)];
    case 'ISO-8859-11':
    case 'TIS-620':
      return [0xa0, platformCharacters('windows-874', 0xa0)];
    case 'ISO-8859-16':
      return [0xa1, ISO_8859_16];
    default:
      return [0x80, platformCharacters(name, 0x80)];
  }
}

/** An encoding of one byte a character, whose lower half is ASCII. */
export function singleByte(name: string): Encoding {
  const unitOf = Uint16Array.from({ length: 0x100 }, (_, byte) => byte);
  const [first, characters] = differenceFromLatin1(name);
  for (let i = 0; i < characters.length; i++) unitOf[first + i] = characters.charCodeAt(i);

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
