// The C type for each form.
import {
  type Definition,
  type Enum,
  type Form,
  type HostScript,
  ordinalsOf,
  snakeCase,
  toIdentifier,
  upperFirst,
} from '../../target.js';
import { type CType, fieldOf, type Identity, Layouts } from './layouts.js';
import { commentOn } from './literals.js';
import type { Names } from './names.js';

/** The others have the IDL's names. */
const BYTE_TYPES: Readonly<Record<string, string>> = { byte: 'signed char', octet: 'unsigned char' };

function layoutOf(number: string): string {
  if (number.endsWith('long long')) return 'WIDE';
  return /float|double/.test(number) ? 'REAL' : /unsigned|octet/.test(number) ? 'UNSIGNED' : 'SIGNED';
}

export class Types {
  readonly layouts: Layouts;
  readonly #known = new Map<Form, CType>();

  constructor(
    private readonly script: HostScript,
    private readonly names: Names,
  ) {
    this.layouts = new Layouts(names);
  }

  /** It declares the type, if that needs it. */
  of(form: Form): CType {
    if (!this.#known.has(form)) this.#known.set(form, this.#declare(form));
    return this.#known.get(form)!;
  }

  identityOf(definition: Definition): Identity {
    const { name } = definition;
    const doc = commentOn(this.script.model, definition);
    return { doc, name: this.names.scope.get(name)!, label: upperFirst(toIdentifier(name)) };
  }

  #declare(form: Form): CType {
    const { layouts, names } = this;
    switch (form.kind) {
      case 'boolean':
        return layouts.plain(names.type('Boolean'), 'SIGNED');
      case 'number':
        return layouts.plain(BYTE_TYPES[form.name] ?? form.name, layoutOf(form.name));
      case 'string': {
        const held = `${names.type('DOMString')} *`;
        return { held, passed: held, descriptor: layouts.describe('type_string', 'STRING', held) };
      }
      case 'enum':
        return this.#enum(form.definition);
      case 'handle': {
        const { definition } = form;
        const held = `${definition ? names.scope.get(definition.name) : names.type('Handle')} *`;
        const descriptor = `&host_kinds[${this.script.kindOf(definition)}].type`;
        return { held, passed: definition ? held : 'void *', descriptor };
      }
      case 'notNull':
        return this.of(form.value);
      case 'maybe':
        return layouts.nullable(this.of(form.value), form.label);
      case 'dictionary':
        return layouts.struct(this.identityOf(form.definition));
      case 'bytes':
        return layouts.declare(layouts.identify('Bytes', []), 'BYTES', [
          { name: 'length', type: 'size_t ' },
          { name: 'data', type: 'unsigned char *' },
        ]);
      case 'pair': {
        const [key, value] = [this.of(form.key), this.of(form.value)];
        const fields = [fieldOf('key', key), fieldOf('value', value)];
        return layouts.declare(layouts.identify(form.label, [key, value]), 'STRUCT', fields);
      }
      case 'union':
      case 'any':
        return this.#union(form);
      default: {
        const item = this.of(form.item);
        const identity = form.typedef ? this.identityOf(form.typedef) : layouts.identify(form.label, [item]);
        return layouts.declare(identity, 'LIST', [
          { name: 'length', type: 'size_t ' },
          { name: 'items', type: `${item.held}*`, descriptor: item.descriptor },
        ]);
      }
    }
  }

  #enum(definition: Enum): CType {
    const { doc, name, label } = this.identityOf(definition);
    const ordinals = ordinalsOf(definition);
    const values = definition.values.map(({ value, doc }, index) => ({
      doc: commentOn(this.script.model, { ...definition, doc, extendedAttributes: [], patches: [] }),
      name: this.names.enumerator(label, value, `${name} ${value}`),
      value: ordinals?.[index] ?? index,
    }));
    this.layouts.enums.push({ doc, name, values });
    return this.layouts.plain(name, 'SIGNED');
  }

  #union({ kind, label, members, typedef }: Extract<Form, { members: unknown }>): CType {
    const { layouts } = this;
    const types = members.map((member) => this.of(member));
    const doc = kind === 'any' ? ['Any value. NULL stands for null and for undefined.'] : undefined;
    const scope = this.names.local();
    return layouts.declareUnion(
      typedef ? this.identityOf(typedef) : { doc, ...layouts.identify(label, kind === 'any' ? [] : types) },
      members.map((member) => member.label),
      members.map((member, at) => fieldOf(scope.take(`as_${snakeCase(member.label)}`), types[at])),
    );
  }
}
