// The enums and structs that C gets, with what tells the host and the script how each type crosses.
import { Scope, snakeCase } from '../../target.js';
import type { Names } from './names.js';

export interface CType {
  /** Its part in the names of the types that are made of it, as in `LongSequence`. */
  readonly label: string;
  /** As a result or a field. It ends in a space or a star, so that a name can follow. */
  readonly held: string;
  /** As an argument. */
  readonly passed: string;
  /** The address of the host's `Type` for it. */
  readonly descriptor: string;
  /** The script's `Codec` for it. */
  readonly codec: string;
  readonly isPointer?: boolean;
  /** The struct that it points to. */
  readonly struct?: CType;
}

export interface Field {
  readonly doc?: readonly string[];
  readonly name: string;
  readonly type: string;
  readonly descriptor?: string;
}

export interface Enumeration {
  readonly doc?: readonly string[];
  readonly name: string;
  readonly values: readonly {
    readonly doc?: readonly string[];
    readonly name: string;
    readonly value: number;
  }[];
}

/** The name of a struct, and its part in other names. */
export interface Identity {
  readonly doc?: readonly string[];
  readonly name: string;
  readonly label: string;
}

export interface Struct extends Identity {
  readonly fields: readonly Field[];
  /** Those of the union `value`, which comes after the first field. */
  readonly members?: readonly Field[];
  readonly free?: string;
}

interface Descriptor {
  readonly name: string;
  readonly layout: string;
  readonly type: string;
  readonly fields: readonly { readonly offset: string; readonly descriptor: string }[];
}

export const fieldOf = (name: string, { held, descriptor }: CType, doc?: readonly string[]): Field => ({
  doc,
  name,
  type: held,
  descriptor,
});

export class Layouts {
  readonly enums: Enumeration[] = [];
  /** One comes after those that it holds by value. */
  readonly structs = new Map<string, Struct>();
  readonly descriptors = new Map<string, Descriptor>();
  /** The script's constants, by their values. */
  readonly codecs = new Map<string, string>();
  readonly #codecNames = new Scope();

  constructor(private readonly names: Names) {}

  codec(label: string, value: string): string {
    if (!this.codecs.has(value)) this.codecs.set(value, this.#codecNames.take(`$${label}`));
    return this.codecs.get(value)!;
  }

  /** A name for a codec that is defined later. */
  codecName(label: string): string {
    return this.#codecNames.claim({ id: label, wanted: `$${label}` });
  }

  describe(name: string, layout: string, type: string, fields: Descriptor['fields'] = []): string {
    this.descriptors.set(name, { name, layout, type, fields });
    return `&${name}`;
  }

  plain(label: string, type: string, layout: string, codec: string): CType {
    const descriptor = this.describe(`type_${type.replaceAll(' ', '_')}`, layout, type);
    return { label, held: `${type} `, passed: `${type} `, descriptor, codec };
  }

  /** For a struct that no definition names. Those of one label and the same parts are one. */
  identify(label: string, parts: readonly CType[]): Identity {
    return { label, name: this.names.type(label, [label, ...parts.map(({ held }) => held)].join()) };
  }

  /** A struct need not be declared yet. */
  pointerTo({ name, label }: Identity, codec: string): CType {
    const struct = { label, held: `${name} `, passed: `${name} `, descriptor: `&type_${name}`, codec };
    return {
      label,
      held: `${name} *`,
      passed: `const ${name} *`,
      descriptor: this.describe(`pointer_${name}`, 'POINTER', `${name} *`, [
        { offset: '0', descriptor: struct.descriptor },
      ]),
      codec: this.codec(`${label}Pointer`, `maybe(${codec})`),
      isPointer: true,
      struct,
    };
  }

  declare(identity: Identity, layout: string, fields: readonly Field[], members?: readonly Field[]): void {
    const { name, label } = identity;
    const placed = (list: readonly Field[], path = '') =>
      list.flatMap(({ name: field, descriptor }) =>
        descriptor
          ? { offset: layout === 'LIST' ? '0' : `offsetof(${name}, ${path}${field})`, descriptor }
          : [],
      );
    const choice = members && {
      offset: '0',
      descriptor: this.describe(`choice_${name}`, 'UNION', name, placed(members, 'value.')),
    };
    this.describe(`type_${name}`, layout, name, [...(choice ? [choice] : []), ...placed(fields)]);
    const free =
      layout === 'OPTIONAL' ? undefined : this.names.function(`${snakeCase(label)}_free`, `free ${name}`);
    this.structs.set(name, { ...identity, fields, members, free });
  }

  /** Its `kind` is one of `kinds`, which start with one for each member. */
  declareUnion(
    identity: Identity,
    kinds: readonly string[],
    members: readonly Field[],
    fields: readonly Field[] = [],
  ): void {
    const { name, label } = identity;
    if (this.structs.has(name)) return;
    const type = this.names.type(`${label}Kind`, `kind ${name}`);
    const values = kinds.map((kind, value) => ({
      name: this.names.enumerator(label, kind, `${name} ${value}`),
      value,
    }));
    this.enums.push({ name: type, values });
    this.declare(identity, 'STRUCT', [{ name: 'kind', type: `${type} ` }, ...fields], members);
  }

  /** A pointer can be null already. */
  optional(type: CType): CType {
    if (type.isPointer) return type;
    const identity = this.identify(`Optional${type.label}`, [type]);
    this.declare(identity, 'OPTIONAL', [
      { name: 'present', type: `${this.names.type('Boolean')} ` },
      fieldOf('value', type),
    ]);
    const { name, label } = identity;
    return {
      label,
      held: `${name} `,
      passed: `${name} `,
      descriptor: `&type_${name}`,
      codec: this.codec(label, `maybe(${type.codec})`),
    };
  }

  /** `maker` is the function of codecs.ts for it. */
  list(identity: Identity, item: CType, maker: string): CType {
    const items = { name: 'items', type: `${item.held}*`, descriptor: item.descriptor };
    this.declare(identity, 'LIST', [{ name: 'length', type: 'size_t ' }, items]);
    return this.pointerTo(identity, this.codec(identity.label, `${maker}(${item.codec})`));
  }
}
