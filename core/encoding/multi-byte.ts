import type { Encoding } from './encoding.js';
import { decodeLeniently, decodeStrictly } from './platform.js';

/**
 * TextEncoder writes only UTF-8, so the way back is found by decoding every sequence of one or
 * two bytes. Characters that need longer ones count as missing, and are written as references.
 */
function invert(label: string): Map<number, number> {
  const decoder = new TextDecoder(label);
  const sequenceOf = new Map<number, number>();
  const learn = (sequence: number, bytes: Uint8Array) => {
    const text = decoder.decode(bytes);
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
    decode: (bytes) => repair(decodeStrictly(name, bytes)),
    decodeLeniently: (bytes) => repair(decodeLeniently(name, bytes)),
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
