// Names a converter for each type, in each direction, and makes only those that are asked for.
import {
  allSlotsOf,
  ancestorsOf,
  type Argument,
  type Callback,
  constantValue,
  type Container,
  dataLiteral,
  type Definition,
  type Field,
  findDefinition,
  type GenericType,
  type IdlType,
  type Item,
  type Model,
  type Operation,
  printType,
  type Reporter,
  upperFirst,
} from '../../target.js';
import type { Annotations } from './annotations.js';
import {
  categoriesOf,
  type Category,
  choicesOf,
  flattened,
  isBufferType,
  isNullable,
  takesDictionary,
} from './choices.js';
import { call, type Constants, entryOf, listOf, objectOf } from './code.js';
import { actualOf, builtin, definitionOf, isDictionary, PLAIN } from './models.js';

/** `to` is from callers to the core. `stored` is the way back, for a value that callers may never look at. */
type Way = 'to' | 'from' | 'stored';

export const UNCHANGED = 'toAny';

const BITS: Partial<Record<string, number>> = { byte: 8, octet: 8, short: 16, long: 32, 'long long': 64 };
const camelCase = (words: string) => words.split(/[ _]/).map(upperFirst).join('');
const prefixOf = (way: Way) => (way === 'to' ? way : 'from');

/** The standard reads and writes a dictionary's members in the order of their names. */
const fieldsOf = ({ members }: Container) =>
  members.filter((each) => each.kind === 'field').sort((a, b) => (a.name < b.name ? -1 : 1));

export function isPromise(model: Model, written: IdlType): boolean {
  const type = actualOf(model, written);
  return type.kind === 'generic' && type.name === 'Promise';
}

/** A constant or a default as a JavaScript value, in which every number is a `number` unless it is a `bigint`. */
export function valueOf(model: Model, written: IdlType, value: NonNullable<Field['default']>): string {
  if (value.kind === 'emptySequence') return '[]';
  if (value.kind === 'emptyDictionary')
    return takesDictionary(model, written) && !isNullable(model, written) ? 'undefined' : '{}';
  const type = actualOf(model, written);
  const isBig =
    type.kind === 'builtin' && (type.name === 'bigint' || (model.bigint && type.name.endsWith('long long')));
  return constantValue(model, { type: isBig ? type : builtin('double'), value });
}

export class Conversions {
  readonly dictionaries: object[] = [];
  readonly #byDefinition = new Map<string, string>();
  /** Definitions may refer to each other, so their converters are named first and filled in later. */
  readonly #unfinished: (() => void)[] = [];

  constructor(
    private readonly model: Model,
    private readonly constants: Constants,
    private readonly annotations: Annotations,
    private readonly reporter: Reporter,
  ) {}

  /** For what callers pass. The extended attributes of `item` count as its type's. */
  to(type: IdlType, item?: Item): string {
    return this.#convert('to', type, item?.extendedAttributes);
  }

  from(type: IdlType, way: Exclude<Way, 'to'> = 'from'): string {
    return this.#convert(way, type);
  }

  finish(): void {
    for (const fill of this.#unfinished) fill();
  }

  #convert(way: Way, type: IdlType, outer?: IdlType['extendedAttributes']): string {
    const members = flattened(this.model, type, outer);
    if (way === 'to') for (const member of members) this.annotations.offer(member);
    const convert = members.length === 1 ? this.#single(way, members[0]) : this.#union(way, type, members);
    const keepsNull = way !== 'to' && (convert === UNCHANGED || convert === 'fromAny');
    if (!isNullable(this.model, type) || keepsNull) return convert;
    return this.constants.of(convert.replace(/^\$?(to|from)/, '$1Nullable'), call('nullable', convert));
  }

  /** Each kind of value goes to the first member that takes it. */
  #entries(way: Way, members: readonly IdlType[]): [Category, string][] {
    const entries = new Map<Category, string>();
    for (const member of members) {
      const all = categoriesOf(this.model, member);
      // The core's objects are known by their classes. One that is not is taken to be of the first interface.
      const own = all.map((each) => (way !== 'to' && each.startsWith('implementing') ? 'object' : each));
      const free = own.filter((category) => !entries.has(category));
      for (const category of free) entries.set(category, this.#single(way, member));
      if (member.kind === 'named' && own.includes('dictionary') && !free.includes('dictionary')) {
        const message = `a union cannot tell '${member.name}' from an earlier member, which is taken instead`;
        this.reporter.notice(message, member.location, { repeatKey: message });
      }
    }
    return [...entries];
  }

  #union(way: Way, type: IdlType, members: readonly IdlType[]): string {
    let entries = this.#entries(way, members);
    if (way === 'to') {
      const number = entries.find(([category]) => category === 'number');
      if (number && entries.some(([category]) => category === 'bigint'))
        number[1] = call('numericOf', number[1]);
    } else {
      if (entries.every(([, convert]) => /^to(?:Any|Undefined)$/.test(convert))) return UNCHANGED;
      const ofObjects = entries.filter(([category]) =>
        /^(?:is|function|.*equence|dictionary|object)/.test(category),
      );
      entries = [['isCoreObject', 'fromAny'], ...ofObjects, ['any', UNCHANGED]];
    }
    const wanted = prefixOf(way) + (type.kind === 'named' ? type.name : 'Union');
    const expected = dataLiteral(printType({ ...type, ...PLAIN }));
    return this.constants.of(wanted, call('unionOf', expected, choicesOf(entries)));
  }

  #single(way: Way, type: IdlType): string {
    if (type.kind === 'generic') return this.#generic(way, type);
    if (type.kind === 'builtin' && way === 'to') return this.#toBuiltin(type.name, type);
    if (type.kind === 'builtin') {
      const others: Partial<Record<string, string>> = {
        any: 'fromAny',
        object: 'fromAny',
        Function: 'fromCallback',
        undefined: 'toUndefined',
      };
      return others[type.name] ?? UNCHANGED;
    }
    const definition = definitionOf(this.model, type);
    if (!definition) return way === 'to' ? UNCHANGED : 'fromAny';
    const key = `${prefixOf(way)} ${definition.name}`;
    if (!this.#byDefinition.has(key)) this.#byDefinition.set(key, this.#defined(way, definition));
    return this.#byDefinition.get(key)!;
  }

  #toBuiltin(name: string, type: IdlType): string {
    const taken = (...names: string[]) => names.filter((each) => this.annotations.take(type, each));
    const made = (maker: string, args: unknown[], rules: string[] = []) =>
      this.constants.of(
        `to${camelCase(name)}${rules.join('')}`,
        call(maker, ...[...args, ...rules].map(dataLiteral)),
      );

    const bits = BITS[name.replace('unsigned ', '')];
    if (bits) {
      const [signed, rules] = [!/^unsigned|octet/.test(name), taken('EnforceRange', 'Clamp').slice(0, 1)];
      return bits === 64 && this.model.bigint
        ? made('bigIntegerOf', [signed], rules)
        : made('integerOf', [bits, signed], rules);
    }
    if (isBufferType(name)) return made('bufferOf', [name], taken('AllowShared', 'AllowResizable'));
    if (name === 'Function') {
      const signature = `{ name: 'Function', arguments: [fromAny], rest: true, result: ${UNCHANGED} }`;
      return this.constants.of('toFunction', call('callbackOf', `() => (${signature})`));
    }
    if (name.endsWith('String') && taken('LegacyNullToEmptyString').length > 0)
      return this.constants.of(`to${name}OrEmpty`, call('emptyForNull', `to${name}`));
    if (/^(?:Date|RegExp|Error)$/.test(name))
      return this.constants.of(
        `to${name}`,
        call('checked', call('isInstanceOf', dataLiteral(name)), `'an instance of ${name}'`),
      );
    return name === 'bigint' ? 'toBigInt' : `to${camelCase(name)}`;
  }

  #generic(way: Way, { name, parameters }: GenericType): string {
    const makers = {
      sequence: 'sequenceOf',
      ObservableArray: 'sequenceOf',
      FrozenArray: way === 'to' ? 'frozenArrayOf' : 'stableArrayOf',
      async_sequence: 'asyncSequenceOf',
      Promise: way === 'from' ? 'promiseOf' : 'storedPromiseOf',
      record: 'recordOf',
      map: 'mapOf',
    };
    const inner = parameters.map((each) => this.#convert(way, each));
    const itemName = inner
      .at(-1)!
      .replace(/^\$?(?:to|from)/, '')
      .slice(0, 40);
    return this.constants.of(`${prefixOf(way)}${camelCase(name)}Of${itemName}`, call(makers[name], ...inner));
  }

  #defined(way: Way, definition: Definition): string {
    const wanted = prefixOf(way) + definition.name;
    const lazily = (maker: string, parts: () => string) => {
      const constant = { name: this.constants.freshName(wanted), value: '' };
      this.constants.list.push(constant);
      this.#unfinished.push(() => (constant.value = call(maker, `() => ${parts()}`)));
      return constant.name;
    };
    const membersOf = (container: Container) => {
      const fields = [container, ...ancestorsOf(this.model, container)].reverse().flatMap(fieldsOf);
      const partsOf = (field: Field) =>
        way === 'to'
          ? [this.to(field.type, field)]
          : [this.from(field.type, 'stored'), this.defaultOf(field) ?? []].flat();
      return listOf(fields.map((each) => entryOf(each.name, ...partsOf(each))));
    };

    const { name } = definition;
    switch (definition.kind) {
      case 'interface':
      case 'mixin':
        return this.constants.of(wanted, call(way === 'to' ? 'interfaceOf' : 'wrapperOf', dataLiteral(name)));
      case 'dictionary':
        if (definition.discriminator) return lazily('variantOf', () => membersOf(definition));
        return way === 'to'
          ? this.#toDictionary(definition)
          : lazily('dictionaryOf', () => membersOf(definition));
      case 'enum': {
        const values = definition.values.map(({ value }) => value);
        return way === 'to' ? this.constants.of(wanted, call('enumOf', dataLiteral(values))) : UNCHANGED;
      }
      case 'callback':
        return way === 'to'
          ? lazily('callbackOf', () => `(${this.#signature(name, definition)})`)
          : 'fromCallback';
      case 'callbackInterface':
        return way === 'to'
          ? lazily('callbackInterfaceOf', () => this.#callbackMembers(definition))
          : 'fromCallback';
      default:
        return UNCHANGED;
    }
  }

  #signature(name: string, { arguments: list, type }: Callback | Operation): string {
    return objectOf({
      name: dataLiteral(name),
      arguments: listOf(list.map((each) => this.from(each.type, 'stored'))),
      rest: list.at(-1)?.variadic && 'true',
      result: this.to(type),
      rejects: isPromise(this.model, type) && 'true',
    });
  }

  #callbackMembers(container: Container): string {
    const entries = allSlotsOf(this.model, container).flatMap((slot) => {
      const source = slot.kind === 'method' ? slot.overloads[0].source : slot.source;
      if (!('name' in source) || source.name !== slot.name) return [];
      const label = `${container.name}.${slot.name}`;
      if (source.kind === 'operation') return entryOf(slot.name, this.#signature(label, source));
      return entryOf(slot.name, objectOf({ name: dataLiteral(label), result: this.to(source.type, source) }));
    });
    return listOf(entries);
  }

  /** This one is spelled out, as programs pass dictionaries often. */
  #toDictionary(container: Container): string {
    const name = this.constants.freshName(`to${container.name}`);
    this.#unfinished.push(() => {
      const base = container.base === undefined ? undefined : findDefinition(this.model, container.base);
      const members = fieldsOf(container).map((field) => ({
        key: dataLiteral(field.name),
        where: dataLiteral(`, member ${field.name}`),
        convert: this.to(field.type, field),
        required: field.required,
        default: this.defaultOf(field),
      }));
      this.dictionaries.push({
        name,
        base:
          isDictionary(base) &&
          this.to({ kind: 'named', name: base.name, location: base.location, ...PLAIN }),
        dropsPrototype: fieldsOf(container).some((field) => field.name in Object.prototype),
        members,
      });
    });
    return name;
  }

  /** As a caller would pass it, so that it is converted like any other value. */
  defaultOf({ type, default: value }: Argument | Field): string | undefined {
    return value && valueOf(this.model, type, value);
  }
}
