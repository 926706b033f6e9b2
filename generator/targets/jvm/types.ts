// The Java type for each form, and the expression for its codec.
import { type Form, type HostScript, ordinalsOf, type Typedef } from '../../target.js';
import { marked } from './imports.js';
import type { Names } from './names.js';

export interface JavaType {
  /** As a parameter, a result or a field. */
  readonly name: string;
  /** As the argument of a generic type. */
  readonly boxed: string;
  readonly codec: string;
}

export interface Union {
  readonly name: string;
  readonly members: readonly Form[];
  readonly typedef?: Typedef;
}

const NUMBERS: Readonly<Record<string, string>> = {
  byte: 'byte',
  octet: 'byte',
  short: 'short',
  long: 'int',
  'long long': 'long',
  float: 'float',
  double: 'double',
};

const BOXES: Readonly<Record<string, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

/** The items of the views that are not of bytes. */
const ITEMS: readonly (readonly [RegExp, string])[] = [
  [/Float32/, 'float'],
  [/Float64/, 'double'],
  [/16/, 'short'],
  [/32/, 'int'],
  [/64/, 'long'],
];

const primitive = (name: string, codec: string): JavaType => ({
  name,
  boxed: marked(`java.lang.${BOXES[name]}`),
  codec,
});
const object = (name: string, codec: string): JavaType => ({ name, boxed: name, codec });

/** What tells the overloads of a method apart. */
export const erasureOf = (type: string) => type.replace(/<.*>/, '').replace(/\.\.\.$/, '[]');

export class Types {
  /** Those that have been used, by name. */
  readonly unions = new Map<string, Union>();

  constructor(
    private readonly script: HostScript,
    private readonly names: Names,
  ) {}

  of(form: Form): JavaType {
    const { names, script } = this;
    switch (form.kind) {
      case 'boolean':
        return primitive('boolean', 'Codecs.BOOLEAN');
      case 'number': {
        const name = NUMBERS[form.name.replace('unsigned ', '')];
        const isUnsigned = /unsigned|octet/.test(form.name) && name !== 'long';
        return primitive(name, `Codecs.${isUnsigned ? 'UNSIGNED_' : ''}${name.toUpperCase()}`);
      }
      case 'string':
        return object('String', 'Codecs.STRING');
      case 'any':
        return object('Object', 'Codecs.ANY');
      case 'bytes': {
        const name = `${ITEMS.find(([pattern]) => pattern.test(form.name))?.[1] ?? 'byte'}[]`;
        return object(name, `Codecs.buffer(${name}.class)`);
      }
      case 'enum': {
        const name = names.type(form.definition);
        const parts = [`${name}.values()`, ...(ordinalsOf(form.definition) ?? [])];
        return object(name, `Codecs.enumeration(${parts.join(', ')})`);
      }
      case 'handle': {
        const { definition } = form;
        if (!definition) return object('Object', 'Codecs.OBJECT');
        const [name, isOpen] = [names.type(definition), script.operationsOf(definition).length > 0];
        return object(
          name,
          `Codecs.${isOpen ? 'callback' : 'handle'}(${name}.class, ${script.kindOf(definition)})`,
        );
      }
      case 'dictionary':
        return this.#withOwnCodec(names.simple(form.definition));
      case 'union': {
        const { typedef, members, label } = form;
        const id = typedef?.name ?? [label, ...members.map((member) => this.of(member).name)].join();
        const name = names.claim(id, label, typedef?.location);
        this.unions.set(name, { name, members, typedef });
        return this.#withOwnCodec(name);
      }
      case 'notNull':
        return this.of(form.value);
      case 'maybe': {
        const { boxed, codec } = this.of(form.value);
        return object(boxed, `Codecs.maybe(${codec})`);
      }
      case 'pair':
        return this.#generic('«java.util.Map».Entry', 'pair', [form.key, form.value]);
      case 'list':
        return this.#generic('«java.util.List»', 'list', [form.item]);
      default: {
        const { key, value } = form.item as Extract<Form, { kind: 'pair' }>;
        return this.#generic('«java.util.Map»', 'map', [key, value]);
      }
    }
  }

  /** For the remaining arguments. Java has no safe array of a generic type, so those stay a list. */
  rest(form: Form): JavaType {
    const list = (form.kind === 'maybe' ? form.value : form) as Extract<Form, { item: Form }>;
    const { name, codec } = this.of(list.item);
    if (name.includes('<')) return this.of(form);
    return object(`${name}...`, `Codecs.maybe(Codecs.array(${name}[].class, ${codec}))`);
  }

  #generic(type: string, maker: string, parts: readonly Form[]): JavaType {
    const types = parts.map((part) => this.of(part));
    return object(
      `${type}<${types.map(({ boxed }) => boxed).join(', ')}>`,
      `Codecs.${maker}(${types.map(({ codec }) => codec).join(', ')})`,
    );
  }

  #withOwnCodec(name: string): JavaType {
    return object(marked(`${this.names.home}.${name}`), `new ${name}Codec()`);
  }
}
