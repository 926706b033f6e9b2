// The properties that an entry can expect and change.
import { findExtendedAttribute } from '../model/lookup.js';
import type { ExtendedAttribute, IdlType, Literal } from '../model/syntax.js';
import { printLiteral, printType } from '../print/index.js';
import { literalIn, nameIn, typeIn } from './snippets.js';
import type { Subject } from './subject.js';
import type { YamlValue } from './yaml-value.js';

/** A property of one subject. An expectation holds when setting it would leave `show` as it is. */
interface Binding {
  show(value: YamlValue): string;
  set(value: YamlValue): Subject;
}

/** Gives `undefined` for a subject that has no such property. */
type Property = (subject: Subject) => Binding | undefined;

type With<Key extends string> = Extract<Subject, Record<Key, unknown>>;

function has<Key extends string>(subject: Subject, key: Key): subject is With<Key> {
  return key in subject;
}

/** A property that is stored under its own name, in subjects that always have it. */
function stored<Key extends string>(
  key: Key,
  read: (value: YamlValue) => string | boolean | string[],
): Property {
  return (subject) => {
    if (!has(subject, key)) return undefined;
    const current: unknown = subject[key];
    return {
      show: () => (Array.isArray(current) ? `[${current.toSorted().join(', ')}]` : String(current)),
      set: (value) => ({ ...subject, [key]: read(value) }),
    };
  };
}

const flag = (key: string) => stored(key, (value) => value.boolean());
const names = (key: string) => stored(key, (value) => value.oneOrMany().map(nameIn));

/** A sheet compares types without their extended attributes. */
export function showType(type: IdlType): string {
  return printType({ ...type, extendedAttributes: [] });
}

/** `0x10` and `16` are one value. */
function showLiteral(literal: Literal | undefined): string {
  if (literal === undefined) return 'none';
  const hex = literal.kind === 'number' && /^(-?)(0[xo][\da-f]+)$/i.exec(literal.value);
  return hex ? hex[1] + BigInt(hex[2]).toString() : printLiteral(literal);
}

/** A name is the value of an enum. */
function caseIn(value: YamlValue): Literal | 'default' {
  const text = value.text();
  if (text === 'default') return text;
  return /^(?!true$|false$)[A-Za-z_]\w*$/.test(text) ? { kind: 'string', value: text } : literalIn(value);
}

function withNullability(type: IdlType, value: YamlValue): IdlType {
  const nullable = value.boolean();
  const refuses =
    (type.kind === 'builtin' && type.name === 'any') || (type.kind === 'generic' && type.name === 'Promise');
  if (nullable && refuses) throw value.problem(`${showType(type)} cannot be nullable`);
  return { ...type, nullable };
}

function annotationIn(name: string, value: YamlValue): ExtendedAttribute | undefined {
  if (!/^[A-Za-z_][\w-]*$/.test(name)) throw value.problem(`${value.label} is not an IDL name`);
  if (value.isBoolean) return value.boolean() ? { name } : undefined;
  const items = value.oneOrMany().map((item) => item.text());
  const bare = items.every((item) => /^([A-Za-z][\w-]*|0|-?[1-9]\d*|\*)$/.test(item));
  return { name, value: value.isList ? items : items[0], ...(!bare && { quoted: true }) };
}

const annotations: Property = (subject) => ({
  show: (value) =>
    Array.from(value.map().keys(), (name) => {
      const found = findExtendedAttribute(subject, name);
      return `${name}: ${JSON.stringify(found?.value ?? found !== undefined)}`;
    }).join(', '),
  set(value) {
    const changes = value.map();
    const kept = subject.extendedAttributes.filter(({ name }) => !changes.has(name));
    const added = [...changes].flatMap(([name, setting]) => annotationIn(name, setting) ?? []);
    return { ...subject, extendedAttributes: [...kept, ...added] };
  },
});

const properties = {
  name: stored('name', nameIn),
  type: (subject) =>
    has(subject, 'type')
      ? { show: () => showType(subject.type), set: (value) => ({ ...subject, type: typeIn(value) }) }
      : undefined,
  nullable: (subject) =>
    has(subject, 'type')
      ? {
          show: () => String(subject.type.nullable),
          set: (value) => ({ ...subject, type: withNullability(subject.type, value) }),
        }
      : undefined,
  readonly: flag('readonly'),
  static: flag('static'),
  special(subject) {
    if (!('kind' in subject) || subject.kind !== 'operation') return undefined;
    const specials = ['getter', 'setter', 'deleter', 'stringifier'] as const;
    return {
      show: () => subject.special ?? 'none',
      set(value) {
        if (value.isNull && subject.name === '')
          throw value.problem('an operation without a name must be special');
        return { ...subject, special: value.isNull ? undefined : value.choice(specials) };
      },
    };
  },
  optional: flag('optional'),
  direction: (subject) =>
    has(subject, 'variadic')
      ? {
          show: () => subject.direction ?? 'in',
          set(value) {
            const direction = value.choice(['in', 'out', 'inout'] as const);
            return { ...subject, direction: direction === 'in' ? undefined : direction };
          },
        }
      : undefined,
  required: flag('required'),
  cases: (subject) =>
    has(subject, 'required')
      ? {
          show: () =>
            `[${subject.cases?.map((label) => (label === 'default' ? label : showLiteral(label))).join(', ') ?? ''}]`,
          set: (value) => ({ ...subject, cases: value.oneOrMany().map(caseIn) }),
        }
      : undefined,
  discriminator: (subject) =>
    has(subject, 'members') && subject.discriminator
      ? {
          show: () => showType(subject.discriminator!),
          set: (value) => ({ ...subject, discriminator: typeIn(value) }),
        }
      : undefined,
  default: (subject) =>
    has(subject, 'optional') || has(subject, 'required')
      ? {
          show: () => showLiteral(subject.default),
          set: (value) => ({ ...subject, default: value.isNull ? undefined : literalIn(value) }),
        }
      : undefined,
  value: (subject) =>
    has(subject, 'value')
      ? { show: () => showLiteral(subject.value), set: (value) => ({ ...subject, value: literalIn(value) }) }
      : undefined,
  values(subject) {
    if (!has(subject, 'values')) return undefined;
    const known = new Map(subject.values.map((each) => [each.value, each]));
    return {
      show: () => JSON.stringify([...known.keys()]),
      set(list) {
        const values = list.list().map((item) => known.get(item.text()) ?? { value: item.text(), doc: '' });
        if (values.length === 0) throw list.problem('an enum needs at least one value');
        return { ...subject, values };
      },
    };
  },
  raises: names('raises'),
  getRaises: names('getRaises'),
  setRaises: names('setRaises'),
  base: (subject) =>
    has(subject, 'members') && subject.kind !== 'mixin' && subject.kind !== 'namespace'
      ? {
          show: () => subject.base ?? 'none',
          set: (value) => ({
            ...subject,
            base: value.isNull ? undefined : nameIn(value),
            baseLocation: value.location,
          }),
        }
      : undefined,
  callback: (subject) =>
    has(subject, 'members') && (subject.kind === 'interface' || subject.kind === 'callbackInterface')
      ? {
          show: () => String(subject.kind === 'callbackInterface'),
          set: (value) => ({ ...subject, kind: value.boolean() ? 'callbackInterface' : 'interface' }),
        }
      : undefined,
  annotations,
  doc: stored('doc', (value) => value.text().trim()),
} satisfies Record<string, Property>;

const propertiesByName = new Map<string, Property>(Object.entries(properties));

export const propertyNames = [...propertiesByName.keys()];

export function bindProperty(name: string, subject: Subject): Binding | undefined {
  return propertiesByName.get(name)?.(subject);
}
