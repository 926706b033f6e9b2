// The memory that the caller and the script share. A message is a row of 8-byte slots, as wire.h describes.
import { host } from './host.js';

export const control = new Int32Array(host.control);
/** The fields of C's `Control`. */
export const FUNCTION = 0;
export const BASE = 1;
export const CODE = 2;
export const RELEASED_COUNT = 3;
export const RELEASED = 4;

const FIRST_SLOTS = 8192;

class Wire {
  /** The next slot to read or write. */
  at = 0;
  bytes = new Uint8Array(0);
  numbers = new Float64Array(0);
  units = new Uint16Array(0);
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
      units: new Uint16Array(buffer),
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
}

export const wire = new Wire();
wire.grow(0);
