// The form in which each type crosses between a compiled language and the core in its engine.
import { builtin } from '../../model/builtin.js';
import { findDefinition } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { BuiltinTypeName, Container, Enum, IdlType, Typedef } from '../../model/syntax.js';
import { printType } from '../../print/index.js';
import { toIdentifier, upperFirst } from './scope.js';
import { actualType, type ValueType } from './slots.js';

/** `label` is its part in the names of the types that are made of it, as in `LongSequence`. */
export type Form = { readonly label: string } & (
  | { readonly kind: 'boolean' | 'string' }
  | { readonly kind: 'number' | 'bytes'; readonly name: string }
  | { readonly kind: 'enum'; readonly definition: Enum }
  /** Without a definition it is any object. */
  | { readonly kind: 'handle'; readonly definition?: Container }
  | { readonly kind: 'dictionary'; readonly definition: Container }
  | { readonly kind: 'list' | 'record' | 'map'; readonly item: Form; readonly typedef?: Typedef }
  | { readonly kind: 'pair'; readonly key: Form; readonly value: Form }
  | { readonly kind: 'union' | 'any'; readonly members: readonly Form[]; readonly typedef?: Typedef }
  /** A flag comes first. A number may need one to be null, and what has parts has one except in a list. */
  | { readonly kind: 'maybe'; readonly value: Form }
  /** Its form allows a null and the IDL does not. `what` names it in the error. */
  | { readonly kind: 'notNull'; readonly value: Form; readonly what: string }
);

const CANNOT_CROSS = ['Promise', 'async_sequence', 'symbol', 'bigint', 'Date', 'RegExp'];
const ANY_OBJECT: Form = { kind: 'handle', label: 'Object' };

const isUndefined = (type: ValueType) => type.kind === 'builtin' && type.name === 'undefined';
const labelOf = (name: string) => upperFirst(toIdentifier(name));
const flagged = (value: Form): Form => ({ kind: 'maybe', label: value.label, value });
const canBeNull = ({ kind }: Form) => kind !== 'number' && kind !== 'boolean' && kind !== 'enum';

/** What it holds when it is not null. */
export const presentForm = (form: Form): Form =>
  form.kind === 'maybe' || form.kind === 'notNull' ? presentForm(form.value) : form;

export const hasParts = (form: Form) =>
  !/^(?:number|boolean|enum|string|handle)$/.test(presentForm(form).kind);

function partsOf(type: ValueType): readonly ValueType[] {
  if (type.kind === 'generic') return type.parameters;
  if (type.kind === 'union') return type.members;
  if (type.kind === 'pair') return [type.key, type.value];
  return type.kind === 'holder' ? [type.value] : type.kind === 'iterator' ? [type.item] : [];
}

export class Forms {
  readonly #named = new Map<string, Form>();

  constructor(private readonly model: Model) {}

  /** The part of a type that has no form. */
  obstacleIn(declared: ValueType): string | undefined {
    const type = actualType(this.model, declared);
    if (type.kind === 'visitor' || type.kind === 'asyncIterator') return 'an async iterator';
    if ((type.kind === 'builtin' || type.kind === 'generic') && CANNOT_CROSS.includes(type.name))
      return printType({ ...type, extendedAttributes: [] });
    for (const part of partsOf(type)) {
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

  of(type: ValueType, isOptional = false): Form {
    const value = this.#present(type);
    if (canBeNull(value) || !(isOptional || this.isNullable(type))) return value;
    return { kind: 'maybe', label: `Optional${value.label}`, value };
  }

  /** For a value that must be there, unless the IDL says otherwise. */
  required(type: ValueType, what: string): Form {
    const value = this.of(type);
    return canBeNull(value) && !this.isNullable(type)
      ? { kind: 'notNull', label: value.label, value, what }
      : value;
  }

  /** For a part of another value. OMG IDL lets any reference be nil. */
  inside(type: ValueType, what: string): Form {
    const form = this.of(type);
    return form.kind === 'handle' && form.definition?.module !== undefined ? form : this.required(type, what);
  }

  listOf(type: ValueType, typedef?: Typedef, kind: 'list' | 'record' | 'map' = 'list'): Form {
    const whole = this.inside(type, 'An item of a list');
    const isNullable = this.isNullable(type);
    const item = !isNullable && hasParts(whole) ? presentForm(whole) : whole;
    const label =
      kind === 'list'
        ? `${isNullable && hasParts(item) && item.label !== 'Any' ? 'Optional' : ''}${item.label}Sequence`
        : item.label.replace(/Pair$/, 'Map');
    return flagged({ kind, label: typedef ? labelOf(typedef.name) : label, item, typedef });
  }

  /** The type without its null. A typedef names what has no other name. */
  #present(type: ValueType, typedef?: Typedef): Form {
    switch (type.kind) {
      case 'builtin':
        return this.#builtin(type.name);
      case 'named':
        if (!this.#named.has(type.name)) this.#named.set(type.name, this.#defined(type.name));
        return this.#named.get(type.name)!;
      case 'union':
        return this.#union(this.#membersOf(type), typedef);
      case 'pair': {
        const [key, value] = [this.inside(type.key, 'A key'), this.inside(type.value, 'The value of a key')];
        return flagged({ kind: 'pair', label: `${key.label}${value.label}Pair`, key, value });
      }
      case 'generic': {
        const [key, value] = type.parameters;
        if (!value) return this.listOf(key, typedef);
        return this.listOf({ kind: 'pair', key, value }, typedef, type.name === 'map' ? 'map' : 'record');
      }
      case 'iterator':
        return this.listOf(type.item);
      default:
        throw new TypeError(`a ${type.kind} cannot cross`);
    }
  }

  #builtin(declared: BuiltinTypeName): Form {
    const name = declared.replace('unrestricted ', '');
    if (/\b(?:byte|octet|short|long|float|double)$/.test(name))
      return { kind: 'number', label: name.split(' ').map(upperFirst).join(''), name };
    if (name === 'boolean') return { kind: 'boolean', label: 'Boolean' };
    if (name.endsWith('String')) return { kind: 'string', label: 'String' };
    if (/Array|View/.test(name))
      return flagged({ kind: 'bytes', label: name.includes('Buffer') ? 'Bytes' : name, name });
    if (name !== 'any' && name !== 'undefined') return ANY_OBJECT;
    const members = (['boolean', 'double', 'DOMString', 'object'] as const).map((each) => builtin(each));
    return flagged({ kind: 'any', label: 'Any', members: this.#distinct(members) });
  }

  #defined(name: string): Form {
    const definition = findDefinition(this.model, name);
    if (!definition || definition.kind === 'constant' || definition.kind === 'namespace')
      return this.#builtin('any');
    const label = labelOf(name);
    if (definition.kind === 'typedef') return this.#present(definition.type, definition);
    if (definition.kind === 'enum') return { kind: 'enum', label, definition };
    if (definition.kind === 'dictionary') return flagged({ kind: 'dictionary', label, definition });
    if (definition.kind === 'exception' || definition.kind === 'callback') return ANY_OBJECT;
    return { kind: 'handle', label, definition };
  }

  #membersOf(type: IdlType): IdlType[] {
    const actual = actualType(this.model, type) as IdlType;
    if (actual.kind === 'union') return actual.members.flatMap((member) => this.#membersOf(member));
    return isUndefined(actual) ? [] : [{ ...(actual.nullable ? actual : type), nullable: false }];
  }

  /** Members of one form, such as two kinds of string, are one. */
  #distinct(types: readonly IdlType[]): Form[] {
    const all = types.map((type) => this.inside(type, 'The value of a union'));
    const keys = all.map((form) => `${presentForm(form).kind} ${form.label}`);
    return all.filter((_, index) => keys.indexOf(keys[index]) === index);
  }

  #union(types: readonly IdlType[], typedef?: Typedef): Form {
    const members = this.#distinct(types);
    if (members.length < 2) return this.#present(types[0] ?? builtin('any'), typedef);
    const label = typedef ? labelOf(typedef.name) : members.map((member) => member.label).join('Or');
    return flagged({ kind: 'union', label, members, typedef });
  }
}
