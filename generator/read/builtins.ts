// The type names that need no definition.
import { builtinTypeNames } from '../model/builtin.js';
import type { BuiltinTypeName, IdlType } from '../model/syntax.js';

const FIRST_OBJECT_TYPE = builtinTypeNames.indexOf('ArrayBuffer');
const byOwnName = (names: readonly BuiltinTypeName[]) => names.map((name) => [name, name] as const);

/** Names that mean the same whatever the IDL defines. */
export const fixedTypes: ReadonlyMap<string, BuiltinTypeName> = new Map<string, BuiltinTypeName>([
  ...byOwnName(builtinTypeNames.slice(0, FIRST_OBJECT_TYPE)),
  ['void', 'undefined'],
]);

/** Names that mean a built-in type unless the IDL defines them. */
export const fallbackTypes: ReadonlyMap<string, BuiltinTypeName> = new Map<string, BuiltinTypeName>([
  ...byOwnName(builtinTypeNames.slice(FIRST_OBJECT_TYPE, builtinTypeNames.indexOf('ArrayBufferView'))),
  // OMG
  ['string', 'DOMString'],
  ['wstring', 'DOMString'],
  ['char', 'DOMString'],
  ['wchar', 'DOMString'],
  ['fixed', 'DOMString'],
  ['Object', 'object'],
  ['ValueBase', 'any'],
  ['int8', 'byte'],
  ['uint8', 'octet'],
  ['int16', 'short'],
  ['uint16', 'unsigned short'],
  ['int32', 'long'],
  ['uint32', 'unsigned long'],
  ['int64', 'long long'],
  ['uint64', 'unsigned long long'],
  // WebKit, Gecko and Emscripten
  ['int', 'long'],
  ['AString', 'DOMString'],
  ['ACString', 'ByteString'],
  ['AUTF8String', 'USVString'],
  ['UTF8String', 'USVString'],
  ['ScalarValueString', 'USVString'],
  ['jsval', 'any'],
  ['VoidPtr', 'any'],
]);

/** Web IDL's type words that are plain names in OMG IDL, so that a file may define them. */
export const definableTypes: ReadonlySet<string> = new Set(
  'object symbol bigint byte ByteString USVString'.split(' '),
);

/** Whether a typedef only spells out, for an older compiler, what Web IDL has built in. */
export function restatesBuiltin(written: string, type: IdlType): boolean {
  if (definableTypes.has(written)) {
    const meant = 'name' in type ? (fallbackTypes.get(type.name) ?? type.name) : undefined;
    return meant === written || meant === 'any' || (meant === 'DOMString' && written.endsWith('String'));
  }
  return (
    fixedTypes.has(written) ||
    /^(?:\w+\d+(?:Clamped)?Array|ArrayBuffer|DataView)$/.test(fallbackTypes.get(written) ?? '')
  );
}
