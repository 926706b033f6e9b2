// The C type for each type of the IDL.
import {
  actualType,
  type BuiltinType,
  dataLiteral,
  type Enum,
  findDefinition,
  type IdlType,
  type Model,
  type NamedType,
  ordinalsOf,
  printType,
  snakeCase,
  toIdentifier,
  upperFirst,
  type ValueType,
} from '../../target.js';
import { type CType, fieldOf, type Identity, Layouts } from './layouts.js';
import { commentOn } from './literals.js';
import type { Names } from './names.js';

/** The C type, the host's layout and the script's codec. */
const NUMBERS: Readonly<Record<string, readonly [string, string, string]>> = {
  byte: ['signed char', 'SIGNED', 'signed'],
  octet: ['unsigned char', 'UNSIGNED', 'unsigned'],
  short: ['short', 'SIGNED', 'signed'],
  'unsigned short': ['unsigned short', 'UNSIGNED', 'unsigned'],
  long: ['long', 'SIGNED', 'signed'],
  'unsigned long': ['unsigned long', 'UNSIGNED', 'unsigned'],
  float: ['float', 'REAL', 'real'],
  double: ['double', 'REAL', 'real'],
};

const CANNOT_CROSS = ['Promise', 'async_sequence', 'symbol', 'bigint', 'Date', 'RegExp'];

const builtin = (name: BuiltinType['name']): IdlType => ({
  kind: 'builtin',
  name,
  nullable: false,
  extendedAttributes: [],
});
const isUndefined = (type: ValueType) => type.kind === 'builtin' && type.name === 'undefined';
const labelOf = (name: string) => name.split(' ').map(upperFirst).join('');

export class Types {
  readonly layouts: Layouts;
  readonly #named = new Map<string, CType>();

  /** `kinds` has the host's number for each interface. */
  constructor(
    private readonly model: Model,
    private readonly names: Names,
    private readonly kinds: ReadonlyMap<string, number>,
  ) {
    this.layouts = new Layouts(names);
  }

  /** The part of a type that C has no form for. */
  obstacleIn(declared: ValueType): string | undefined {
    const type = actualType(this.model, declared);
    if (type.kind === 'visitor' || type.kind === 'asyncIterator') return 'an async iterator';
    if ((type.kind === 'builtin' || type.kind === 'generic') && CANNOT_CROSS.includes(type.name))
      return printType({ ...type, extendedAttributes: [] });
    for (const part of this.#partsOf(type)) {
      const obstacle = this.obstacleIn(part);
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  /** Whether the IDL lets it be null or undefined. */
  isNullable(declared: ValueType): boolean {
    const type = actualType(this.model, declared);
    if (!('nullable' in type)) return false;
    if (type.kind === 'union' && type.members.some((member) => this.isNullable(member))) return true;
    if (type.kind === 'named' && !findDefinition(this.model, type.name)) return true;
    return type.nullable || (type.kind === 'builtin' && (type.name === 'any' || type.name === 'undefined'));
  }

  of(type: ValueType, isOptional = false): CType {
    const plain = this.#present(type);
    return isOptional || this.isNullable(type) ? this.layouts.optional(plain) : plain;
  }

  /** For a part of another value. `what` names it if C leaves it null where it may not. */
  inside(type: ValueType, what: string): CType {
    const found = this.of(type);
    const actual = actualType(this.model, type);
    // OMG IDL lets any reference be nil.
    const mayBeNil =
      actual.kind === 'named' &&
      this.kinds.has(actual.name) &&
      findDefinition(this.model, actual.name)?.module !== undefined;
    if (!found.isPointer || mayBeNil || this.isNullable(type)) return found;
    return { ...found, codec: `notNull(${found.codec}, ${dataLiteral(what)})` };
  }

  /** Its structs lie in the list itself, unless one may be null. */
  listOf(type: ValueType, identity?: Identity, maker = 'list'): CType {
    const pointer = this.inside(type, 'An item of a list');
    const isNullable = this.isNullable(type);
    const item = (!isNullable && pointer.struct) || pointer;
    const label =
      maker === 'list'
        ? `${isNullable && item.struct && item.label !== 'Any' ? 'Optional' : ''}${item.label}Sequence`
        : item.label.replace(/Pair$/, 'Map');
    return this.layouts.list(identity ?? this.layouts.identify(label, [item]), item, maker);
  }

  /** Each interface is a struct of its own. 0 is the kind of any object. */
  handle(kind: number, name: string, label: string, isCallback = false): CType {
    const codec = this.layouts.codec(label, `handle(${kind}${isCallback ? ', true' : ''})`);
    return {
      label,
      held: `${name} *`,
      passed: kind === 0 ? 'void *' : `${name} *`,
      descriptor: `&host_kinds[${kind}].type`,
      codec,
      isPointer: true,
    };
  }

  identityOf(name: string): Identity {
    const doc = commentOn(this.model, findDefinition(this.model, name)!);
    return { doc, name: this.names.scope.get(name)!, label: upperFirst(toIdentifier(name)) };
  }

  #partsOf(type: ValueType): readonly ValueType[] {
    if (type.kind === 'generic') return type.parameters;
    if (type.kind === 'union') return type.members;
    if (type.kind === 'pair') return [type.key, type.value];
    return type.kind === 'holder' ? [type.value] : type.kind === 'iterator' ? [type.item] : [];
  }

  /** The type without its null. `identity` is that of a typedef, which names a struct that has no other name. */
  #present(type: ValueType, identity?: Identity): CType {
    switch (type.kind) {
      case 'builtin':
        return this.#builtin(type.name);
      case 'named':
        if (!this.#named.has(type.name)) this.#named.set(type.name, this.#defined(type));
        return this.#named.get(type.name)!;
      case 'union':
        return this.#union(this.#membersOf(type), identity);
      case 'pair':
        return this.#pair(type.key, type.value);
      case 'generic':
        if (type.parameters.length === 1) return this.listOf(type.parameters[0], identity);
        return this.listOf(
          { kind: 'pair', key: type.parameters[0], value: type.parameters[1] },
          identity,
          type.name,
        );
      case 'iterator':
        return this.listOf(type.item);
      default:
        throw new TypeError(`C has no form for a ${type.kind}`);
    }
  }

  #builtin(name: BuiltinType['name']): CType {
    const { layouts, names } = this;
    const number = name.replace('unrestricted ', '');
    if (Object.hasOwn(NUMBERS, number)) return layouts.plain(labelOf(number), ...NUMBERS[number]);
    if (name.endsWith('long long')) {
      const codec = layouts.codec(
        labelOf(name),
        `wide(${name === 'long long'}, ${this.model.bigint === true})`,
      );
      return layouts.plain(labelOf(name), name, 'WIDE', codec);
    }
    if (name === 'boolean') return layouts.plain('Boolean', names.type('Boolean'), 'SIGNED', 'boolean');
    if (name.endsWith('String')) {
      const held = `${names.type('DOMString')} *`;
      return {
        label: 'String',
        held,
        passed: held,
        descriptor: layouts.describe('type_string', 'STRING', held),
        codec: 'string',
        isPointer: true,
      };
    }
    if (name === 'any' || name === 'undefined') {
      const members = (['boolean', 'double', 'DOMString', 'object'] as const).map(builtin);
      return this.#union(members, {
        doc: ['Any value. NULL stands for null and for undefined.'],
        ...layouts.identify('Any', []),
      });
    }
    if (!/Array|View/.test(name)) return this.handle(0, names.type('Handle'), 'Object');

    const identity = layouts.identify('Bytes', []);
    layouts.declare(identity, 'BYTES', [
      { name: 'length', type: 'size_t ' },
      { name: 'data', type: 'unsigned char *' },
    ]);
    const label = name.includes('Buffer') ? 'Bytes' : name;
    return layouts.pointerTo({ ...identity, label }, layouts.codec(name, `bytes(${dataLiteral(name)})`));
  }

  #defined({ name: idlName }: NamedType): CType {
    const definition = findDefinition(this.model, idlName);
    if (!definition || definition.kind === 'constant' || definition.kind === 'namespace')
      return this.#builtin('any');
    const identity = this.identityOf(idlName);
    if (definition.kind === 'typedef') return this.#present(definition.type, identity);
    if (definition.kind === 'enum') return this.#enum(definition, identity);
    if (definition.kind === 'dictionary')
      return this.layouts.pointerTo(identity, this.layouts.codecName(identity.label));
    if (definition.kind === 'exception') return this.#builtin('object');
    return this.handle(
      this.kinds.get(idlName)!,
      identity.name,
      identity.label,
      definition.kind === 'callbackInterface',
    );
  }

  #enum(definition: Enum, { doc, name, label }: Identity): CType {
    const ordinals = ordinalsOf(definition);
    const values = definition.values.map(({ value, doc }, index) => ({
      doc: commentOn(this.model, { ...definition, doc, extendedAttributes: [], patches: [] }),
      name: this.names.enumerator(label, value, `${name} ${value}`),
      value: ordinals?.[index] ?? index,
    }));
    this.layouts.enums.push({ doc, name, values });
    const entries = definition.values.map(({ value }, index) => [values[index].value, value]);
    const codec = this.layouts.codec(
      label,
      `enumeration(${dataLiteral(definition.name)}, ${dataLiteral(entries)})`,
    );
    return this.layouts.plain(label, name, 'SIGNED', codec);
  }

  #pair(keyType: ValueType, valueType: ValueType): CType {
    const [key, value] = [this.inside(keyType, 'A key'), this.inside(valueType, 'The value of a key')];
    const identity = this.layouts.identify(`${key.label}${value.label}Pair`, [key, value]);
    this.layouts.declare(identity, 'STRUCT', [fieldOf('key', key), fieldOf('value', value)]);
    return this.layouts.pointerTo(
      identity,
      this.layouts.codec(identity.label, `pair(${key.codec}, ${value.codec})`),
    );
  }

  #membersOf(type: IdlType): IdlType[] {
    const actual = actualType(this.model, type) as IdlType;
    if (actual.kind === 'union') return actual.members.flatMap((member) => this.#membersOf(member));
    return isUndefined(actual) ? [] : [{ ...(actual.nullable ? actual : type), nullable: false }];
  }

  /** Members that C cannot tell apart, such as two kinds of string, are one. */
  #union(types: readonly IdlType[], named?: Identity): CType {
    const all = types.map((type) => this.inside(type, 'The value of a union'));
    const members = all.filter(
      ({ label, held }, index) =>
        all.findIndex((other) => other.label === label && other.held === held) === index,
    );
    if (members.length < 2) return this.#present(types[0] ?? builtin('any'), named);

    const labels = members.map(({ label }) => label);
    const identity = named ?? this.layouts.identify(labels.join('Or'), members);
    const scope = this.names.local();
    this.layouts.declareUnion(
      identity,
      labels,
      members.map((member) => fieldOf(scope.take(`as_${snakeCase(member.label)}`), member)),
    );
    const codec = this.layouts.codec(
      identity.label,
      `union([${members.map(({ codec }) => codec).join(', ')}])`,
    );
    return this.layouts.pointerTo(identity, codec);
  }
}
