// Rewrites what current Web IDL cannot say into what it can, with an extended attribute that tells our reader
// what was meant.
import { builtin } from '../model/builtin.js';
import type {
  Argument,
  Attribute,
  Constant,
  Container,
  Definition,
  Enum,
  ExtendedAttribute,
  Field,
  Item,
  Member,
} from '../model/syntax.js';
import { carrierArgument, carriers, carryDefault, carryLiteral } from '../read/carriers.js';
import { misplacement } from '../read/member-rules.js';

function annotated<T extends Item>(item: T, ...added: (ExtendedAttribute | false | undefined)[]): T {
  return {
    ...item,
    extendedAttributes: [...item.extendedAttributes, ...added.filter((attribute) => !!attribute)],
  };
}

function nameList(name: string, names: readonly string[]): ExtendedAttribute | false {
  return names.length > 0 && { name, value: names.length === 1 ? names[0] : names };
}

function carryArgument({ direction, ...argument }: Argument): Argument {
  return annotated(carryDefault(argument), direction && { name: carriers.direction, value: direction });
}

function carryField({ cases = [], ...field }: Field): Field {
  const labels = cases.map((label) =>
    label === 'default' ? { name: carriers.defaultCase } : { name: carriers.case, ...carryLiteral(label) },
  );
  return annotated(carryDefault(field), ...labels);
}

function carryEnum(definition: Enum): Enum {
  const list = definition.values.flatMap(({ extendedAttributes }, index) =>
    extendedAttributes ? carrierArgument(`value${index}`, builtin('any'), extendedAttributes) : [],
  );
  return annotated(definition, list.length > 0 && { name: carriers.enumerators, arguments: list });
}

function carryConstant(constant: Constant): Constant | Attribute {
  const { type, value } = constant;
  const isPrimitive =
    type.kind === 'builtin' && /boolean|bigint|byte|octet|short|long|float|double/.test(type.name);
  const hasPlainType =
    (isPrimitive || type.kind === 'named') && !type.nullable && type.extendedAttributes.length === 0;
  if (hasPlainType && (value.kind === 'number' || value.kind === 'boolean')) return constant;
  const traits = {
    readonly: true,
    static: false,
    stringifier: false,
    inherit: false,
    getRaises: [],
    setRaises: [],
  };
  return annotated<Attribute>(
    { ...constant, ...traits, kind: 'attribute' },
    { name: carriers.constant, ...carryLiteral(value) },
  );
}

function carryAttribute(attribute: Attribute): Attribute {
  const stringifier = attribute.stringifier && !attribute.static;
  const inherit = attribute.inherit && !attribute.static && !attribute.stringifier && !attribute.readonly;
  return annotated(
    { ...attribute, stringifier, inherit },
    stringifier !== attribute.stringifier && { name: carriers.stringifier },
    inherit !== attribute.inherit && { name: carriers.inherit },
    nameList(carriers.getRaises, attribute.getRaises),
    nameList(carriers.setRaises, attribute.setRaises),
  );
}

function carryToString(member: Member): Member {
  if (member.kind !== 'operation' || member.name !== 'toString') return member;
  if (member.static || member.special || member.arguments.length > 0) return member;
  return annotated<Member>(
    { ...member, name: '', special: 'stringifier' },
    { name: carriers.toStringOperation },
  );
}

function carryMember(member: Member): Member {
  if (member.kind === 'constant') return carryConstant(member);
  if (member.kind === 'attribute') return carryAttribute(member);
  if (member.kind === 'field') return carryField(member);
  const carried = { ...member, arguments: member.arguments.map(carryArgument) };
  return 'raises' in carried ? annotated(carried, nameList(carriers.raises, carried.raises)) : carried;
}

/** Whether current Web IDL lets a container of its kind have its base and members. */
function fitsItsKind({ kind, base, missingBase, members }: Container): boolean {
  if (kind === 'exception' || (base ?? missingBase) !== undefined) return false;
  if (kind !== 'callbackInterface') return members.every((member) => !misplacement(member, kind));
  return members.every(
    (member) =>
      member.kind === 'constant' || (member.kind === 'operation' && !member.static && !member.special),
  );
}

function carryContainer({ discriminator, ...written }: Container): Container {
  const { kind } = written;
  // What came from a mixin is printed with the mixin.
  const members = written.members.filter(({ from }) => from === undefined).map(carryMember);
  const container = { ...written, members: kind === 'namespace' ? members : members.map(carryToString) };
  if (discriminator)
    return annotated(container, {
      name: carriers.discriminator,
      arguments: [carrierArgument('discriminator', discriminator)],
    });
  if (kind === 'interface' || kind === 'dictionary' || fitsItsKind(container)) return container;
  return annotated<Container>({ ...container, kind: 'interface' }, { name: carriers[kind] });
}

/** Each run of constants that stand alone goes into a namespace. */
function groupConstants(definitions: readonly Definition[]): Exclude<Definition, Constant>[] {
  const taken = new Set(definitions.map(({ name }) => name));
  const counts = new Map<string, number>();
  const grouped: Exclude<Definition, Constant>[] = [];
  let run: { module?: string; members: Constant[] } | undefined;
  for (const definition of definitions) {
    if (definition.kind !== 'constant') {
      run = undefined;
      grouped.push(definition);
      continue;
    }
    const { module, location } = definition;
    if (!run || run.module !== module) {
      const stem = `${module?.replace(/\W+/g, '_').replace(/^[\d_]+/, '') ?? ''}Constants`;
      let [name, count] = [stem, counts.get(stem) ?? 1];
      while (taken.has(name)) name = `${stem}${++count}`;
      taken.add(name);
      counts.set(stem, count);
      run = { module, members: [] };
      const extendedAttributes = [{ name: carriers.looseConstants }];
      grouped.push({
        kind: 'namespace',
        name,
        ...run,
        includes: [],
        location,
        doc: '',
        extendedAttributes,
        patches: [],
      });
    }
    run.members.push(definition);
  }
  return grouped;
}

/** The definitions in a form that prints as current Web IDL. */
export function carry(definitions: readonly Definition[]): Exclude<Definition, Constant>[] {
  return groupConstants(definitions).map((written) => {
    const { module } = written;
    const definition = annotated(
      written,
      module !== undefined && { name: carriers.module, value: module, quoted: true },
    );
    if (definition.kind === 'callback')
      return { ...definition, arguments: definition.arguments.map(carryDefault) };
    if (definition.kind === 'enum') return carryEnum(definition);
    return 'members' in definition ? carryContainer(definition) : definition;
  });
}
