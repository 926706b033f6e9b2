// Buffers and views (Web IDL, 3.2.26). The built-in getters know those of any realm, and cannot be fooled.
import type { Converter } from './primitives.js';
import { isObject, wrongValue } from './shapes.js';

/** What a built-in getter gives for a value, or `undefined` if it is not for such a value. */
function readBuiltIn(owner: { prototype: object } | undefined, key: PropertyKey, value: unknown): unknown {
  try {
    return owner && Reflect.get(owner.prototype, key, value);
  } catch {
    return undefined;
  }
}

const TypedArray = Object.getPrototypeOf(Int8Array);

function bufferKindOf(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return readBuiltIn(TypedArray, Symbol.toStringTag, value) ?? 'DataView';
  if (!isObject(value) || !('byteLength' in value)) return undefined;
  if (readBuiltIn(ArrayBuffer, 'byteLength', value) !== undefined) return 'ArrayBuffer';
  return readBuiltIn(globalThis.SharedArrayBuffer, 'byteLength', value) === undefined
    ? undefined
    : 'SharedArrayBuffer';
}

export function isBuffer(kind: string): (value: unknown) => boolean {
  return kind === 'ArrayBufferView' ? ArrayBuffer.isView : (value) => bufferKindOf(value) === kind;
}

export function bufferOf(kind: string, ...allowed: ('AllowShared' | 'AllowResizable')[]): Converter {
  const fits = isBuffer(kind);
  return (value, where) => {
    if (!fits(value)) throw wrongValue(where, `an instance of ${kind}`, value);
    const isView = ArrayBuffer.isView(value);
    const buffer = isView
      ? readBuiltIn(bufferKindOf(value) === 'DataView' ? DataView : TypedArray, 'buffer', value)
      : value;
    const isShared = bufferKindOf(buffer) === 'SharedArrayBuffer';
    if (isView && isShared && !allowed.includes('AllowShared'))
      throw new TypeError(`${where}: the buffer must not be shared`);
    const canGrow = isShared
      ? readBuiltIn(SharedArrayBuffer, 'growable', buffer)
      : readBuiltIn(ArrayBuffer, 'resizable', buffer);
    if (canGrow && !allowed.includes('AllowResizable'))
      throw new TypeError(`${where}: the buffer must not be resizable`);
    return value;
  };
}
