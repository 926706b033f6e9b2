import { type Encoding, MalformedBytes } from './encoding.js';
import { decodeLeniently, decodeStrictly } from './platform.js';

/**
 * ICU passes some lone bytes off as C1 controls or private-use characters. They are half of a character
 * that it lacks, or none at all. Only GB18030 has sequences of its own for these characters.
 */
const STRAY_BYTE = /[\x80-\x9f\uf8f5\uf8f8]/g;

const markStrayBytes = (label: string, text: string) =>
  label === 'GB18030' ? text : text.replace(STRAY_BYTE, '\ufffd');

function refuseStrayBytes(label: string, text: string): string {
  const stray = label === 'GB18030' ? -1 : text.search(STRAY_BYTE);
  if (stray >= 0) throw new MalformedBytes(label, text.slice(0, stray));
  return text;
}

/**
 * TextEncoder writes only UTF-8, so the way back is found by decoding every sequence of one or
 * two bytes. Characters that need longer ones count as missing, and are written as references.
 */
function invert(label: string): Map<number, number> {
  const decoder = new TextDecoder(label);
  const sequenceOf = new Map<number, number>();
  const learn = (sequence: number, bytes: Uint8Array) => {
    const text = markStrayBytes(label, decoder.decode(bytes));
    const codePoint = text.codePointAt(0) ?? 0;
    const isOneCharacter =
      codePoint >= 0x80 && codePoint !== 0xfffd && text === String.fromCodePoint(codePoint);
    if (isOneCharacter && !sequenceOf.has(codePoint)) sequenceOf.set(codePoint, sequence);
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    learn(lead, Uint8Array.of(lead));
    for (let trail = 0x40; trail <= 0xfe; trail++) learn((lead << 8) | trail, Uint8Array.of(lead, trail));
  }
  return sequenceOf;
}

/** ICU's Shift_JIS exchanges three control characters, as IBM's code pages do. This undoes it. */
function controlRepair(label: string): (text: string) => string {
  const controls = '\x1a\x1c\x7f';
  const misread = decodeLeniently(label, new TextEncoder().encode(controls));
  if (misread === controls) return (text) => text;
  const pattern = new RegExp(`[${controls}]`, 'g');
  return (text) => text.replace(pattern, (control) => controls[misread.indexOf(control)]);
}

/** One of the East Asian encodings. */
export function multiByte(name: string): Encoding {
  const repair = controlRepair(name);
  let inverse: Map<number, number> | undefined;
  const sequenceOf = (codePoint: number) =>
    codePoint < 0x80 ? codePoint : (inverse ??= invert(name)).get(codePoint);

  return {
    name,
    isUnicode: false,
    decode: (bytes) => repair(refuseStrayBytes(name, decodeStrictly(name, bytes))),
    decodeLeniently: (bytes) => repair(markStrayBytes(name, decodeLeniently(name, bytes))),
    canEncode: (codePoint) => sequenceOf(codePoint) !== undefined,
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (const character of text) {
        const sequence = sequenceOf(character.codePointAt(0)!)!;
        if (sequence > 0xff) bytes[length++] = sequence >> 8;
        bytes[length++] = sequence & 0xff;
      }
      return bytes.subarray(0, length);
    },
  };
}
