// The enums and structs that C gets, with what tells the host how each is laid out.
import { snakeCase } from '../../target.js';
import type { Names } from './names.js';

export interface CType {
  /** As a result or a field. It ends in a space or a star, so that a name can follow. */
  readonly held: string;
  /** As an argument. */
  readonly passed: string;
  /** The address of the host's `Type` for it. */
  readonly descriptor: string;
  /** The name of the struct that it is. */
  readonly struct?: string;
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

  constructor(private readonly names: Names) {}

  describe(name: string, layout: string, type: string, fields: Descriptor['fields'] = []): string {
    this.descriptors.set(name, { name, layout, type, fields });
    return `&${name}`;
  }

  plain(type: string, layout: string): CType {
    const descriptor = this.describe(`type_${type.replaceAll(' ', '_')}`, layout, type);
    return { held: `${type} `, passed: `${type} `, descriptor };
  }

  /** For a struct that no definition names. Those of one label and the same parts are one. */
  identify(label: string, parts: readonly CType[]): Identity {
    return { label, name: this.names.type(label, [label, ...parts.map(({ held }) => held)].join()) };
  }

  /** It need not be declared yet. */
  struct({ name }: Identity): CType {
    return { held: `${name} `, passed: `${name} `, descriptor: `&type_${name}`, struct: name };
  }

  declare(identity: Identity, layout: string, fields: readonly Field[], members?: readonly Field[]): CType {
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
    if (free)
      this.describe(`pointer_${name}`, 'POINTER', `${name} *`, [
        { offset: '0', descriptor: `&type_${name}` },
      ]);
    this.structs.set(name, { ...identity, fields, members, free });
    return this.struct(identity);
  }

  /** Its `kind` is one of `kinds`, which start with one for each member. */
  declareUnion(
    identity: Identity,
    kinds: readonly string[],
    members: readonly Field[],
    fields: readonly Field[] = [],
  ): CType {
    const { name, label } = identity;
    if (this.structs.has(name)) return this.struct(identity);
    const type = this.names.type(`${label}Kind`, `kind ${name}`);
    const values = kinds.map((kind, value) => ({
      name: this.names.enumerator(label, kind, `${name} ${value}`),
      value,
    }));
    this.enums.push({ name: type, values });
    return this.declare(identity, 'STRUCT', [{ name: 'kind', type: `${type} ` }, ...fields], members);
  }

  /** A pointer to a struct. Anything else goes into a struct of that label, with a flag. */
  nullable(type: CType, label: string): CType {
    const { struct } = type;
    if (struct) return { held: `${struct} *`, passed: `const ${struct} *`, descriptor: `&pointer_${struct}` };
    return this.declare(this.identify(label, [type]), 'OPTIONAL', [
      { name: 'present', type: `${this.names.type('Boolean')} ` },
      fieldOf('value', type),
    ]);
  }
}
