// A shape says where a value holds something that must be converted as it crosses to or from the core.
import { findDefinition } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Definition, GenericTypeName, IdlType } from '../../model/syntax.js';
import { innerTypes } from '../../model/types-in.js';
import { isRest, isString, type Overload, type Parameter, type ValueType } from './slots.js';
import { allSlotsOf } from './surface.js';

/**
 * `null` needs no conversion, `'*'` may be anything, `'DOMString'` is a string, and any other name is an
 * interface or is in the table. An object names a kind of container, as in `{ sequence: 'Shape' }`.
 */
export type Shape =
  | null
  | string
  | { readonly [kind: string]: Shape | readonly Shape[] | ReadonlyMap<string, Shape> | undefined };

const KINDS: Record<GenericTypeName, string> = {
  sequence: 'sequence',
  FrozenArray: 'sequence',
  ObservableArray: 'observableArray',
  async_sequence: 'asyncIterator',
  Promise: 'promise',
  record: 'record',
  map: 'map',
};

const within = (kind: string, shape: Shape): Shape => shape && { [kind]: shape };

export class Shapes {
  /** The dictionaries and typedefs that hold something to convert. */
  readonly #holders = new Set<string>();
  #table: Map<string, Shape> | undefined;

  constructor(
    private readonly model: Model,
    private readonly convertsStrings: boolean,
  ) {
    this.#findHolders();
  }

  of(type: ValueType): Shape {
    switch (type.kind) {
      case 'builtin':
        if (type.name === 'any' || type.name === 'object') return '*';
        return this.convertsStrings && isString(this.model, type) ? 'DOMString' : null;
      case 'named':
        return this.#named(type.name);
      case 'generic': {
        const item = this.of(type.parameters[type.parameters.length - 1]);
        if ('anyIterable' in type) return { sequence: item };
        if (type.name !== 'map') return within(KINDS[type.name], item);
        const [key] = this.#convertedIn(type)
          .slice(0, -1)
          .map((each) => this.of(each));
        return key || item ? { map: [key ?? null, item] } : null;
      }
      case 'holder':
        return within(type.direction, this.of(type.value));
      case 'union':
        return this.anyOf(type.members);
      case 'iterator':
      case 'asyncIterator':
        return within(type.kind, this.of(type.item));
      case 'pair': {
        const pair = [this.of(type.key), this.of(type.value)];
        return pair.some(Boolean) ? { pair } : null;
      }
      case 'visitor':
        return { callback: this.ofArguments([type]) };
      case 'self':
        return null;
    }
  }

  anyOf(types: readonly ValueType[]): Shape {
    if (types.length === 1) return this.of(types[0]);
    const present = types.filter((type) => type.kind !== 'builtin' || type.name !== 'undefined');
    const shapes = present.map((type) => this.of(type));
    const union = [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()];
    return union.length > 1 ? { union } : (union[0] ?? null);
  }

  /** What any of the overloads takes at each position, up to the last that needs converting. */
  ofArguments(overloads: readonly { readonly parameters: readonly Parameter[] }[]): Shape[] {
    const length = Math.max(...overloads.map(({ parameters }) => fixedCount(parameters)));
    const at = (index: number) =>
      this.anyOf(overloads.flatMap(({ parameters }) => parameterAt(parameters, index)?.type ?? []));
    const shapes: Shape[] = [];
    while (shapes.length < length) shapes.push(at(shapes.length));
    shapes.push(within('rest', at(length)));
    return shapes.slice(0, shapes.findLastIndex(Boolean) + 1);
  }

  /** What the names in the shapes stand for, other than interfaces. */
  table(): ReadonlyMap<string, Shape> {
    if (this.#table) return this.#table;
    const table = (this.#table = new Map<string, Shape>());
    for (const definition of this.model.definitions) {
      const shape = this.#define(definition);
      if (shape) table.set(definition.name, shape);
    }
    return table;
  }

  /** A string that is a key stays plain in every style, or nothing could be looked up by it. */
  #convertedIn(type: IdlType): readonly IdlType[] {
    const inner = innerTypes(type);
    return type.kind === 'generic' && inner.length > 1 && isString(this.model, inner[0])
      ? inner.slice(1)
      : inner;
  }

  #named(name: string): Shape {
    const definition = findDefinition(this.model, name);
    switch (definition?.kind) {
      case 'enum':
      case 'exception':
        return null;
      case 'typedef':
        if (!this.#holders.has(name)) return null;
        return isCompound(definition.type) ? name : this.of(definition.type);
      case 'dictionary':
        return this.#holders.has(name) ? name : null;
      case undefined:
      case 'constant':
      case 'namespace':
        return '*';
      default:
        return name;
    }
  }

  #define(definition: Definition): Shape {
    const { kind, name } = definition;
    if (kind === 'typedef') return isCompound(definition.type) ? this.of(definition.type) : null;
    if (kind === 'callback')
      return this.#callback([{ parameters: definition.arguments, result: definition.type }]);
    if (kind !== 'callbackInterface' && (kind !== 'dictionary' || !this.#holders.has(name))) return null;
    const fields = allSlotsOf(this.model, definition).map(
      (slot) =>
        [slot.name, slot.kind === 'method' ? this.#callback(slot.overloads) : this.of(slot.type)] as const,
    );
    return { [definition.discriminator ? 'variant' : kind]: new Map(fields) };
  }

  #callback(overloads: readonly Omit<Overload, 'source'>[]): Shape {
    const result = this.anyOf(overloads.map((overload) => overload.result));
    return { callback: this.ofArguments(overloads), result: result ?? undefined };
  }

  /** Dictionaries may refer to each other in circles and long chains, so this spreads backwards. */
  #findHolders(): void {
    const users = new Map<string, string[]>();
    const noteUse = (used: string, user: string) => users.get(used)?.push(user) ?? users.set(used, [user]);
    const visit = (type: IdlType, user: string): void => {
      if (type.kind === 'named') noteUse(type.name, user);
      if (isCompound(type)) this.#convertedIn(type).forEach((inner) => visit(inner, user));
      else if (this.of(type)) this.#holders.add(user);
    };
    for (const definition of this.model.definitions) {
      if (definition.kind === 'typedef') visit(definition.type, definition.name);
      if (definition.kind !== 'dictionary') continue;
      if (definition.base !== undefined) noteUse(definition.base, definition.name);
      for (const member of definition.members) if ('type' in member) visit(member.type, definition.name);
    }
    for (const name of this.#holders) for (const user of users.get(name) ?? []) this.#holders.add(user);
  }
}

function isCompound(type: IdlType): boolean {
  return type.kind === 'generic' || type.kind === 'union';
}

/** How many parameters come before any that gathers the rest. */
function fixedCount(parameters: readonly Parameter[]): number {
  return parameters.length - Number(parameters.length > 0 && isRest(parameters, parameters.length - 1));
}

/** The parameter that takes the argument at a position. */
export function parameterAt(parameters: readonly Parameter[], index: number): Parameter | undefined {
  return parameters[Math.min(index, fixedCount(parameters))];
}
