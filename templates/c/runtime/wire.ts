// The memory that C and the script share. A message is a row of 8-byte slots, as host.h describes.
import { TextDecoder, writeUtf8 } from './encodings.js';
import { host } from './host.js';

export const control = new Int32Array(host.control);
/** The fields of C's `Control`. */
export const FUNCTION = 0;
export const BASE = 1;
export const CODE = 2;
export const RELEASED_COUNT = 3;
export const RELEASED = 4;

const FIRST_SLOTS = 8192;
/** Up to here a loop is quicker than a call of C. */
const SHORT_STRING = 200;
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

class Wire {
  /** The next slot to read or write. */
  at = 0;
  bytes = new Uint8Array(0);
  numbers = new Float64Array(0);
  halves = new Int32Array(0);
  wides = new BigInt64Array(0);

  grow(slots: number): void {
    const bytes = new Uint8Array(
      8 * Math.max(slots, FIRST_SLOTS, Math.min(2 * this.numbers.length, 2 ** 27)),
    );
    bytes.set(this.bytes);
    const { buffer } = bytes;
    Object.assign(this, {
      bytes,
      numbers: new Float64Array(buffer),
      halves: new Int32Array(buffer),
      wides: new BigInt64Array(buffer),
    });
    host.useMemory(buffer);
  }

  /** Makes room, and gives the first slot. The arrays may be new afterwards. */
  reserve(slots: number): number {
    if (this.at + slots > this.numbers.length) this.grow(this.at + slots);
    return (this.at += slots) - slots;
  }

  readNumber(): number {
    return this.numbers[this.at++]!;
  }

  writeNumber(number: number): void {
    const slot = this.reserve(1);
    this.numbers[slot] = number;
  }

  /** A view of the wire itself. */
  readBytes(length: number): Uint8Array {
    const start = 8 * this.at;
    this.at += (length >> 3) + 1;
    return this.bytes.subarray(start, start + length);
  }

  writeBytes(bytes: Uint8Array): void {
    this.writeNumber(bytes.length);
    const slot = this.reserve((bytes.length >> 3) + 1);
    this.bytes.set(bytes, 8 * slot);
  }

  readString(): string | null {
    const length = this.readNumber();
    if (length < 0) return null;
    const bytes = this.readBytes(length);
    let all = length > SHORT_STRING ? 0x80 : 0;
    for (let index = 0; index < length && all < 0x80; index++) all |= bytes[index]!;
    return all < 0x80 ? Reflect.apply(String.fromCharCode, null, bytes) : utf8.decode(bytes);
  }

  writeString(text: string): void {
    const slot = this.reserve(((3 * text.length) >>> 3) + 2);
    const length = writeUtf8(text, this.bytes, 8 * slot + 8) - 8 * slot - 8;
    this.numbers[slot] = length;
    this.at = slot + (length >> 3) + 2;
  }
}

export const wire = new Wire();
wire.grow(0);
