// IDL types as TypeScript types.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { builtinTypeNames } from '../../model/builtin.js';
import { findDefinition } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { BuiltinTypeName, GenericType, IdlType } from '../../model/syntax.js';
import { type Scope, toIdentifier } from '../neutral/scope.js';
import {
  isRest,
  isString,
  isVoid,
  type MethodSlot,
  type Parameter,
  type ValueType,
} from '../neutral/slots.js';
import { localScope, memberKey, moduleScope } from './names.js';

const PRIMITIVES: Partial<Record<BuiltinTypeName, string>> = {
  undefined: 'undefined',
  any: 'unknown',
  object: 'object',
  symbol: 'symbol',
  boolean: 'boolean',
  bigint: 'bigint',
  DOMString: 'string',
  ByteString: 'string',
  USVString: 'string',
};

const KEYWORDS = new Map(
  builtinTypeNames.map((name) => [name, PRIMITIVES[name] ?? (/^[a-z]/.test(name) ? 'number' : undefined)]),
);

/** The TypeScript keyword for a built-in type, unless it is a class such as `Uint8Array`. */
export function primitiveOf(model: Model, name: BuiltinTypeName): string | undefined {
  return model.bigint && name.endsWith('long long') ? 'bigint' : KEYWORDS.get(name);
}

/** The value of an `out` holder is not read, so it need have none. */
export function holderOf(direction: 'out' | 'inout', type: string): string {
  return direction === 'out' ? `{ value?: ${type} | undefined }` : `{ value: ${type} }`;
}

export interface TypePrinterOptions {
  /** The names that the module's own code uses, which no definition gets. */
  readonly reserved?: readonly string[];
  /** The names that its functions use, which no parameter gets. */
  readonly locals?: readonly string[];
  /** For a module that names its definitions itself, with their IDL names as ids. */
  readonly scope?: Scope;
  /** What stands for a string, if not `string`. */
  readonly stringType?: string;
  /** Hears of each name that has to change. */
  readonly reporter?: Reporter;
}

/** Names the definitions of one module, and prints its types. */
export class TypePrinter {
  readonly scope: Scope;
  readonly locals: Scope;
  readonly #stringType: string;
  readonly #byName = new Map<string, string>();

  constructor(
    readonly model: Model,
    { reserved, locals, scope, stringType = 'string', reporter }: TypePrinterOptions = {},
  ) {
    this.scope = scope ?? moduleScope(model, reserved, reporter);
    this.locals = localScope(locals);
    this.#stringType = stringType;
  }

  get convertsStrings(): boolean {
    return this.#stringType !== 'string';
  }

  /** The identifier of a definition. */
  nameOf(name: string): string {
    return this.scope.get(name) ?? this.scope.claim({ id: name, wanted: name });
  }

  /** A name of the standard library, which a definition may hide. */
  global(name: string): string {
    return this.scope.isTaken(name) ? `globalThis.${name}` : name;
  }

  methodKey({ name, symbol }: MethodSlot): string {
    return symbol ? `[${this.global('Symbol')}.${symbol}]` : memberKey(name);
  }

  type(type: ValueType): string {
    switch (type.kind) {
      case 'iterator':
        return `${this.global('IterableIterator')}<${this.type(type.item)}>`;
      case 'asyncIterator':
        return `${this.global('AsyncIterableIterator')}<${this.type(type.item)}>`;
      case 'pair':
        return `[${this.type(type.key)}, ${this.type(type.value)}]`;
      case 'visitor':
        return `(${this.parameters(type.parameters).join(', ')}) => void`;
      case 'holder':
        return holderOf(type.direction, this.type(type.value));
      case 'self':
        return this.type(type.owner);
      case 'union':
        return this.alternatives(type).join(' | ');
      default: {
        const text = this.#single(type);
        return type.nullable && text !== 'unknown' ? `${text} | null` : text;
      }
    }
  }

  /** The members of a type's union, or just the type. */
  alternatives(type: IdlType): string[] {
    if (type.kind !== 'union' && !type.nullable) return [this.#single(type)];
    const members =
      type.kind === 'union'
        ? type.members.flatMap((member) => this.alternatives(member))
        : [this.#single(type)];
    if (members.includes('unknown')) return ['unknown'];
    const nullable = type.nullable || members.includes('null');
    return [...new Set(members.filter((member) => member !== 'null')), ...(nullable ? ['null'] : [])];
  }

  /** A string is iterable too, but is no sequence. */
  iterableOf(item: string): string {
    return `${this.global('Iterable')}<${item}> & object`;
  }

  result(type: ValueType): string {
    return isVoid(this.model, type) ? 'void' : this.type(type);
  }

  /** How a type refers to a definition. */
  spelling(name: string): string {
    let text = this.#byName.get(name);
    if (text === undefined) this.#byName.set(name, (text = this.named(name)));
    return text;
  }

  /** As `type`, but with `text` wherever the definition `name` would be. */
  respelling(type: ValueType, name: string, text: string): string {
    const usual = this.spelling(name);
    this.#byName.set(name, text);
    const printed = this.type(type);
    this.#byName.set(name, usual);
    return printed;
  }

  /** Callers never spell these, so a change is not reported. */
  parameterNames(parameters: readonly { readonly name: string }[]): string[] {
    const names: string[] = [];
    for (const parameter of parameters) {
      let name = toIdentifier(parameter.name);
      while (this.locals.isTaken(name) || names.includes(name)) name += '_';
      names.push(name);
    }
    return names;
  }

  parameters(parameters: readonly Parameter[], print = ({ type }: Parameter) => this.type(type)): string[] {
    if (parameters.length === 0) return [];
    const names = this.parameterNames(parameters);
    const lastRequired = parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic);
    return parameters.map((parameter, index) => {
      const name = names[index];
      if (isRest(parameters, index)) return `...${name}: ${this.#arrayOf(parameter.type)}`;
      if (index > lastRequired) return `${name}?: ${print(parameter)}`;
      return `${name}: ${print(parameter)}${parameter.optional ? ' | undefined' : ''}`;
    });
  }

  #builtin(name: BuiltinTypeName): string {
    const primitive = primitiveOf(this.model, name);
    if (primitive === 'string') return this.#stringType;
    // Only the newest `lib` has Float16Array.
    return primitive ?? this.global(name === 'Float16Array' ? 'ArrayBufferView' : name);
  }

  /** Nothing is known of a name that the IDL does not define. */
  protected named(name: string): string {
    const definition = findDefinition(this.model, name);
    return definition && definition.kind !== 'constant' && definition.kind !== 'namespace'
      ? this.nameOf(name)
      : 'unknown';
  }

  #single(type: Exclude<IdlType, { kind: 'union' }>): string {
    if (type.kind === 'generic') return this.#generic(type);
    return type.kind === 'builtin' ? this.#builtin(type.name) : this.spelling(type.name);
  }

  #generic(type: GenericType): string {
    const { name, parameters } = type;
    const item = parameters[parameters.length - 1];
    if ('anyIterable' in type) return this.iterableOf(this.type(item));
    switch (name) {
      case 'sequence':
      case 'ObservableArray':
        return this.#arrayOf(item);
      case 'FrozenArray':
        return `readonly ${this.#arrayOf(item)}`;
      case 'async_sequence':
        return `${this.global('AsyncIterable')}<${this.type(item)}> | ${this.global('Iterable')}<${this.type(item)}>`;
      case 'Promise':
        return `${this.global('Promise')}<${this.result(item)}>`;
      case 'map':
        return `${this.global('Map')}<${isString(this.model, parameters[0]) ? 'string' : this.type(parameters[0])}, ${this.type(item)}>`;
      case 'record':
        return `{ [key: string]: ${this.type(item)} }`;
    }
  }

  #arrayOf(item: ValueType): string {
    const text = this.type(item);
    return /^readonly | [|&] /.test(text) ? `(${text})[]` : `${text}[]`;
  }
}
