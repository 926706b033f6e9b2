// The types that Web IDL and CORBA define themselves. They are filled in late, as a file or a sheet may define any.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import type { NamedDeclaration } from '../model/declarations.js';
import type { BuiltinTypeName, GenericType, IdlType, NamedType } from '../model/syntax.js';
import { forEachType } from '../model/types-in.js';
import type { Gathered } from './gather.js';

const PLAIN = { nullable: false, extendedAttributes: [] };
const anyOf = (...members: IdlType[]): IdlType => ({ kind: 'union', members, ...PLAIN });
const sequenceOf = (name: BuiltinTypeName): IdlType => ({
  kind: 'generic',
  name: 'sequence',
  parameters: [builtin(name)],
  ...PLAIN,
});

const WEB_IDL: Record<string, IdlType> = {
  ArrayBufferView: builtin('ArrayBufferView'),
  BufferSource: anyOf(builtin('ArrayBufferView'), builtin('ArrayBuffer')),
  AllowSharedBufferSource: anyOf(builtin('ArrayBuffer'), builtin('SharedArrayBuffer'), {
    ...builtin('ArrayBufferView'),
    extendedAttributes: [{ name: 'AllowShared' }],
  }),
  Function: builtin('Function'),
  VoidFunction: builtin('Function'),
  DOMException: builtin('Error'),
  QuotaExceededError: builtin('Error'),
  DOMTimeStamp: builtin('unsigned long long'),
  CSSOMString: builtin('DOMString'),
};

const CORBA: [names: string, type: IdlType][] = [
  ['TypeCode Principal AbstractBase LocalObject ORB Current Policy Context Environment', builtin('object')],
  ['NVList NamedValue Request InterfaceDef IDLType Repository DomainManager', builtin('object')],
  ['Identifier RepositoryId ScopedName VersionSpec ObjectId ORBid', builtin('DOMString')],
  ['PolicyType Flags ServiceOption ServiceDetailType', builtin('unsigned long')],
  ['ServiceType', builtin('unsigned short')],
  ['PolicyErrorCode Visibility', builtin('short')],
  ['AnySeq', sequenceOf('any')],
  ['BooleanSeq', sequenceOf('boolean')],
  ['OctetSeq', sequenceOf('octet')],
  ['ShortSeq', sequenceOf('short')],
  ['UShortSeq', sequenceOf('unsigned short')],
  ['LongSeq', sequenceOf('long')],
  ['ULongSeq PolicyTypeSeq', sequenceOf('unsigned long')],
  ['LongLongSeq', sequenceOf('long long')],
  ['ULongLongSeq', sequenceOf('unsigned long long')],
  ['FloatSeq', sequenceOf('float')],
  ['DoubleSeq LongDoubleSeq', sequenceOf('double')],
  ['CharSeq WCharSeq StringSeq WStringSeq RepositoryIdSeq ObjectIdList', sequenceOf('DOMString')],
  ['PolicyList', sequenceOf('object')],
  ['StringValue WStringValue', { ...builtin('DOMString'), nullable: true }],
];

const KNOWN = new Map<string, IdlType>([
  ...Object.entries(WEB_IDL).map(([name, type]) => [name, { ...type, spelling: name }] as const),
  ...CORBA.flatMap(([names, type]) => names.split(' ').map((name) => [`CORBA::${name}`, type] as const)),
  ['TypeCode', builtin('object')],
  ['Principal', builtin('object')],
]);

/** The bases that CORBA defines and that have no members. */
export const EMPTY_BASES: ReadonlySet<string> = new Set([
  'CORBA::Current',
  'CORBA::AbstractBase',
  'CORBA::LocalObject',
]);
export const KNOWN_EXCEPTIONS: ReadonlySet<string> = new Set(['DOMException', 'QuotaExceededError']);

const hasNamedKey = (type: IdlType): type is GenericType & { parameters: [NamedType, IdlType] } =>
  type.kind === 'generic' && type.name === 'record' && type.parameters[0].kind === 'named';

/** Copies plain data, with each type in it mapped before its inner ones. */
function mapTypes<T>(value: T, map: (type: IdlType) => IdlType): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => mapTypes(item, map)) as T;
  const entries = Object.entries('nullable' in value ? map(value as object as IdlType) : value);
  return Object.fromEntries(entries.map(([key, child]) => [key, mapTypes(child, map)])) as T;
}

/** Also gives each record a key of Web IDL's own string types. Typedefs must be known to end. */
export function fillInKnownTypes({ byName }: Gathered, reporter: Reporter): void {
  const knownAs = (type: IdlType) =>
    type.kind === 'named' && !byName.has(type.name) ? KNOWN.get(type.name) : undefined;

  const keyFor = (written: NamedType): IdlType => {
    let key: IdlType = written;
    while (key.kind === 'named') {
      const found: NamedDeclaration | undefined = byName.get(key.name);
      if (found?.kind !== 'typedef') break;
      key = found.type;
    }
    key = knownAs(key) ?? key;
    if (key.kind === 'builtin' && key.name.endsWith('String')) return builtin(key.name);
    const isUndefined = key.kind === 'named' && !byName.has(key.name);
    const problem = isUndefined ? 'is not defined' : 'is not a string type';
    reporter[isUndefined ? 'warning' : 'error'](
      `'${written.name}', a record's key, ${problem}`,
      written.location,
    );
    return builtin('DOMString');
  };

  const fill = (type: IdlType): IdlType => {
    if (hasNamedKey(type)) return { ...type, parameters: [keyFor(type.parameters[0]), type.parameters[1]] };
    const known = knownAs(type);
    return known
      ? { ...known, nullable: type.nullable || known.nullable, extendedAttributes: type.extendedAttributes }
      : type;
  };

  for (const declaration of byName.values()) {
    let needsFilling = false;
    const look = (type: IdlType) => (needsFilling ||= hasNamedKey(type) || knownAs(type) !== undefined);
    forEachType(declaration, look);
    if ('members' in declaration) for (const member of declaration.members) forEachType(member, look);
    if (needsFilling) byName.set(declaration.name, mapTypes<NamedDeclaration>(declaration, fill));
  }
}
