// The type names that need no definition.
import { builtinTypeNames } from '../model/builtin.js';
import type { BuiltinTypeName } from '../model/syntax.js';

const FIRST_OBJECT_TYPE = builtinTypeNames.indexOf('ArrayBuffer');
const byOwnName = (names: readonly BuiltinTypeName[]) => names.map((name) => [name, name] as const);

/** Names that mean the same whatever the IDL defines. */
export const fixedTypes: ReadonlyMap<string, BuiltinTypeName> = new Map<string, BuiltinTypeName>([
  ...byOwnName(builtinTypeNames.slice(0, FIRST_OBJECT_TYPE)),
  ['void', 'undefined'],
]);

/** Names that mean a built-in type unless the IDL defines them. */
export const fallbackTypes: ReadonlyMap<string, BuiltinTypeName> = new Map<string, BuiltinTypeName>([
  ...byOwnName(builtinTypeNames.slice(FIRST_OBJECT_TYPE)),
  // OMG
  ['string', 'DOMString'],
  ['wstring', 'DOMString'],
  ['char', 'DOMString'],
  ['wchar', 'DOMString'],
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

/** Whether a typedef of this name only spells out, for an older compiler, what Web IDL has built in. */
export function restatesBuiltin(written: string): boolean {
  return (
    fixedTypes.has(written) ||
    /^(?:\w+\d+(?:Clamped)?Array|ArrayBuffer|DataView)$/.test(fallbackTypes.get(written) ?? '')
  );
}
