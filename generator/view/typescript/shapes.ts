// The shapes that tell the generated runtime where a value holds objects. See runtime-shapes.hbs.
import { ancestorsOf, findDefinition, followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { BuiltinTypeName, Container, Definition, GenericTypeName, IdlType } from '../../model/syntax.js';
import { innerTypes } from '../../model/types-in.js';
import type { Overload, Parameter, Slot, ValueType } from '../neutral/slots.js';
import { surfaceOf } from '../neutral/surface.js';
import { commaList, objectLiteral } from './layout.js';
import { stringLiteral } from './literals.js';
import { objectKey } from './names.js';
import { isRest } from './types.js';

/** A line of a table, as the `entry` partial prints it. */
export interface Entry {
  readonly key: string;
  readonly value: string;
}

export interface ShapeOptions {
  /** The name of the shape that a style defines for a built-in type that it converts, such as strings. */
  leafOf?(name: BuiltinTypeName): string | undefined;
}

const ANYTHING = "'*'";

const KEYS: Record<GenericTypeName, string> = {
  sequence: 'sequence',
  FrozenArray: 'sequence',
  ObservableArray: 'observableArray',
  async_sequence: 'asyncIterator',
  Promise: 'promise',
  record: 'record',
};

const wrapIn = (key: string, shape: string | undefined) => shape && `{ ${key}: ${shape} }`;
const list = (items: readonly string[]) => `[${commaList(items, 24)}]`;

/** Each method gives TypeScript source, or `undefined` where nothing needs converting. */
export class Shapes {
  /** The dictionaries and typedefs that hold something to convert. */
  readonly #holders = new Set<string>();
  /** The shapes of names. A name is entered only once it is known to need converting. */
  readonly #byName = new Map<string, string>();
  #table: readonly Entry[] | undefined;

  constructor(
    private readonly model: Model,
    private readonly options: ShapeOptions = {},
  ) {
    this.#findHolders();
  }

  of(type: ValueType): string | undefined {
    switch (type.kind) {
      case 'builtin':
        return this.#builtin(type.name);
      case 'named': {
        let shape = this.#byName.get(type.name);
        if (shape === undefined && (shape = this.#named(type))) this.#byName.set(type.name, shape);
        return shape;
      }
      case 'generic':
        return wrapIn(KEYS[type.name], this.of(type.parameters[type.parameters.length - 1]));
      case 'union':
        return this.anyOf(type.members);
      case 'iterator':
      case 'asyncIterator':
        return wrapIn(type.kind, this.of(type.item));
      case 'pair': {
        const [key, value] = [this.of(type.key), this.of(type.value)];
        return (key ?? value) && `{ pair: [${key ?? 'null'}, ${value ?? 'null'}] }`;
      }
      case 'visitor':
        return `{ callback: ${this.ofArguments([type])} }`;
      case 'self':
        return undefined;
    }
  }

  anyOf(types: readonly ValueType[]): string | undefined {
    if (types.length === 1) return this.of(types[0]);
    if (types.length === 0) return undefined;
    const present = types.filter((type) => type.kind !== 'builtin' || type.name !== 'undefined');
    const shapes = [...new Set(present.map((type) => this.of(type)))];
    return shapes.length <= 1 ? shapes[0] : `{ union: ${list(shapes.map((shape) => shape ?? 'null'))} }`;
  }

  /** For each position, what any of the overloads takes there. `[]` if nothing needs converting. */
  ofArguments(overloads: readonly { readonly parameters: readonly Parameter[] }[]): string {
    if (overloads.every(({ parameters }) => parameters.every(({ type }) => !this.of(type)))) return '[]';
    const lists = overloads.map(({ parameters }) => {
      const hasRest = parameters.length > 0 && isRest(parameters, parameters.length - 1);
      const types = parameters.map(({ type }) => type);
      return { rest: hasRest ? types.pop() : undefined, types };
    });
    const length = lists.reduce((most, { types }) => Math.max(most, types.length), 0);
    const at = (index: number) =>
      this.anyOf(lists.map(({ types, rest }) => types[index] ?? rest).filter((type) => type !== undefined));
    const shapes: (string | undefined)[] = [];
    while (shapes.length < length) shapes.push(at(shapes.length));
    shapes.push(wrapIn('rest', at(length)));
    return list(shapes.slice(0, shapes.findLastIndex(Boolean) + 1).map((shape) => shape ?? 'null'));
  }

  /** The name of the interface, if the type is no more than that. */
  interfaceOf(type: ValueType): string | undefined {
    const found = type.kind === 'named' ? followTypedefs(this.model, type) : type;
    const definition = found.kind === 'named' ? findDefinition(this.model, found.name) : undefined;
    return definition?.kind === 'interface' || definition?.kind === 'mixin' ? definition.name : undefined;
  }

  /** What `defineShapes` needs for the names in the shapes above. */
  table(): readonly Entry[] {
    return (this.#table ??= this.model.definitions.flatMap((definition) => {
      const value = this.#define(definition);
      return value === undefined ? [] : { key: objectKey(definition.name), value };
    }));
  }

  #builtin(name: BuiltinTypeName): string | undefined {
    if (name === 'any' || name === 'object') return ANYTHING;
    const leaf = this.options.leafOf?.(name);
    return leaf && stringLiteral(leaf);
  }

  #named(type: IdlType & { kind: 'named' }): string | undefined {
    const definition = findDefinition(this.model, type.name);
    switch (definition?.kind) {
      case 'enum':
      case 'exception':
        return undefined;
      case 'typedef':
        if (!this.#holders.has(type.name)) return undefined;
        return isCompound(definition.type) ? stringLiteral(type.name) : this.of(definition.type);
      case 'dictionary':
        return this.#holders.has(type.name) ? stringLiteral(type.name) : undefined;
      case undefined:
      case 'constant':
      case 'namespace':
        return ANYTHING;
      default:
        return stringLiteral(type.name);
    }
  }

  #define(definition: Definition): string | undefined {
    switch (definition.kind) {
      case 'typedef':
        return isCompound(definition.type) ? this.of(definition.type) : undefined;
      case 'callback':
        return this.#callback([{ parameters: definition.arguments, result: definition.type }]);
      case 'callbackInterface':
        return this.#members(definition);
      case 'dictionary':
        return this.#holders.has(definition.name) ? this.#members(definition) : undefined;
      default:
        return undefined;
    }
  }

  #callback(overloads: readonly Omit<Overload, 'source'>[]): string {
    const result = this.anyOf(overloads.map((overload) => overload.result));
    return objectLiteral(
      [`callback: ${this.ofArguments(overloads)}`, ...(result ? [`result: ${result}`] : [])],
      24,
    );
  }

  #members(container: Container): string {
    const lineage = [container, ...ancestorsOf(this.model, container)].reverse();
    const slots = new Map<string, Slot>();
    for (const each of lineage) {
      for (const slot of surfaceOf(this.model, each).instance) slots.set(slot.name, slot);
    }
    const fields = [...slots.values()].map((slot) => {
      const shape = slot.kind === 'method' ? this.#callback(slot.overloads) : this.of(slot.type);
      return `${objectKey(slot.name)}: ${shape ?? 'null'}`;
    });
    const inner = `${container.kind}: ${objectLiteral(fields, container.kind.length + 8)}`;
    return objectLiteral([inner], container.name.length + 5);
  }

  /** Dictionaries may refer to each other in circles and long chains, so this spreads backwards. */
  #findHolders(): void {
    const users = new Map<string, string[]>();
    const noteUse = (used: string, user: string) => users.get(used)?.push(user) ?? users.set(used, [user]);
    const visit = (type: IdlType, user: string): void => {
      if (type.kind === 'named') noteUse(type.name, user);
      if (isCompound(type))
        innerTypes(type)
          .slice(type.kind === 'generic' ? -1 : 0)
          .forEach((inner) => visit(inner, user));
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
