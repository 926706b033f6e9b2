import type { BuiltinType, BuiltinTypeName } from './syntax.js';

/** Web IDL's own type names. Those of other dialects are mapped onto them when a file is read. */
export const builtinTypeNames = [
  'undefined',
  'any',
  'object',
  'symbol',
  'boolean',
  'bigint',
  'byte',
  'octet',
  'short',
  'unsigned short',
  'long',
  'unsigned long',
  'long long',
  'unsigned long long',
  'float',
  'unrestricted float',
  'double',
  'unrestricted double',
  'DOMString',
  'ByteString',
  'USVString',
  'ArrayBuffer',
  'SharedArrayBuffer',
  'DataView',
  'Int8Array',
  'Int16Array',
  'Int32Array',
  'Uint8Array',
  'Uint16Array',
  'Uint32Array',
  'Uint8ClampedArray',
  'BigInt64Array',
  'BigUint64Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'Date',
  'RegExp',
  'Error',
] as const;

export function builtin(name: BuiltinTypeName): BuiltinType {
  return { kind: 'builtin', name, nullable: false, extendedAttributes: [] };
}
