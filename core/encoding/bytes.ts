import type { Encoding } from './encoding.js';
import { encodingNamed } from './labels.js';

export type Bytes = ArrayBufferView | ArrayBuffer;

/** The bytes of a buffer or a view of one, from any realm. Anything else gives undefined. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export const startsWith = (bytes: Uint8Array, prefix: readonly number[]) =>
  prefix.every((byte, index) => bytes[index] === byte);

/** UTF-32LE comes before UTF-16LE, whose mark it begins with. */
const MARKS: readonly [name: string, mark: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** The encoding that a leading byte order mark announces, and the length of the mark. */
export function readByteOrderMark(bytes: Uint8Array): { encoding: Encoding; length: number } | undefined {
  const found = MARKS.find(([, mark]) => startsWith(bytes, mark));
  return found && { encoding: encodingNamed(found[0]), length: found[1].length };
}
