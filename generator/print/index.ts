// Prints the parts of a model as IDL, each on one line.
import type {
  Argument,
  Attribute,
  Collection,
  Container,
  Definition,
  ExtendedAttribute,
  IdlType,
  Literal,
  Member,
  Operation,
} from '../model/syntax.js';
import { carrierArgument, carriers, carryDefault } from '../read/carriers.js';
import { isIdentifier } from '../read/names.js';
import { spellArgumentName, spellName, spellTypeName } from './spelling.js';

export interface PrintOptions {
  /** Shows `raises(…)`, `getraises(…)` and `setraises(…)`, as OMG IDL writes them. */
  readonly raises?: boolean;
  /** `false` leaves out the extended attributes. */
  readonly extendedAttributes?: boolean;
  /** Escapes the names that are keywords, and keeps the doc comments of arguments, for a parser to read. */
  readonly forParser?: boolean;
}

const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');
const quote = (text: string): string => `"${text.replaceAll('"', '%22')}"`;
const nameOf = (name: string, options: PrintOptions): string => (options.forParser ? spellName(name) : name);
const typeNameOf = (name: string, options: PrintOptions): string =>
  options.forParser ? spellTypeName(name) : name;

export function printLiteral(literal: Literal): string {
  switch (literal.kind) {
    case 'string':
      return /["\n]/.test(literal.value) ? JSON.stringify(literal.value) : `"${literal.value}"`;
    case 'number':
    case 'boolean':
      return String(literal.value);
    case 'emptySequence':
      return '[]';
    case 'emptyDictionary':
      return '{}';
    default:
      return literal.kind;
  }
}

/** The values of one list must be all names, all integers, all decimals or all strings. */
function printValues({ value = [], quoted }: ExtendedAttribute, options: PrintOptions): string[] {
  const values = [value].flat();
  const all = (pattern: RegExp): boolean => !quoted && values.every((text) => pattern.test(text));
  if (
    all(/^-?(?:0[xX][\da-fA-F]+|0|[1-9]\d*)$/) ||
    all(/^-?(?=.*[.eE])(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$/)
  )
    return values;
  if (!quoted && value === '*') return values;
  if (!quoted && values.every((text) => isIdentifier(text.replace(/^_+/, '')))) {
    return values.map((text) => (text === '-Infinity' ? '-1e999' : nameOf(text, options)));
  }
  return values.map(quote);
}

function printExtendedAttribute(attribute: ExtendedAttribute, options: PrintOptions): string {
  const values = printValues(attribute, options).join(', ');
  const value = typeof attribute.value === 'string' ? `=${values}` : values && `=(${values})`;
  const list = options.forParser ? attribute.arguments?.map(carryDefault) : attribute.arguments;
  const call = list ? printArguments(list, options) : '';
  return nameOf(attribute.name, options) + value + call;
}

/** `[A, B=c]`, or nothing for an empty list. */
export function printExtendedAttributes(
  list: readonly ExtendedAttribute[],
  options: PrintOptions = {},
): string {
  if (list.length === 0 || options.extendedAttributes === false) return '';
  return `[${list.map((attribute) => printExtendedAttribute(attribute, options)).join(', ')}]`;
}

/** A type where Web IDL allows it no extended attributes of its own. */
function printBareType(type: IdlType, options: PrintOptions): string {
  const mark = type.nullable ? '?' : '';
  if (type.spelling !== undefined) return type.spelling + mark;
  if (type.kind === 'named') return typeNameOf(type.name, options) + mark;
  if (type.kind === 'builtin') return type.name === 'any' ? type.name : type.name + mark;
  if (type.kind === 'union')
    return `(${type.members.map((member) => printType(member, options)).join(' or ')})${mark}`;
  if (type.name === 'map' && options.forParser) {
    const [key, value] = type.parameters;
    const carrier = { name: carriers.mapKey, arguments: [carrierArgument('key', key)] };
    return `record<DOMString, ${printType({ ...value, extendedAttributes: [carrier, ...value.extendedAttributes] }, options)}>${mark}`;
  }
  if (type.name === 'Promise') return `Promise<${printBareType(type.parameters[0], options)}>`;
  return `${type.name}<${type.parameters.map((parameter) => printType(parameter, options)).join(', ')}>${mark}`;
}

export function printType(type: IdlType, options: PrintOptions = {}): string {
  return words(printExtendedAttributes(type.extendedAttributes, options), printBareType(type, options));
}

const printDefault = (value: Literal | undefined): string => (value ? ` = ${printLiteral(value)}` : '');

/** Without `optional` or `required` between them, an item's list and its type's list are one. */
function printTyped(
  item: Pick<Argument, 'type' | 'extendedAttributes'>,
  keyword: string | false,
  options: PrintOptions,
): string {
  const { type, extendedAttributes } = item;
  return keyword
    ? words(printExtendedAttributes(extendedAttributes, options), keyword, printType(type, options))
    : printType(
        { ...type, extendedAttributes: [...extendedAttributes, ...type.extendedAttributes] },
        options,
      );
}

/** A doc comment, on as many lines as it needs, without a final line break. */
export function printDoc(doc: string): string {
  const lines = doc.split(/\r\n?|[\n\u2028\u2029]/);
  if (doc.includes('*/')) return lines.map((line) => `/// ${line}`.trimEnd()).join('\n');
  if (lines.length === 1) return `/** ${doc} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

export function printArgument(argument: Argument, options: PrintOptions = {}): string {
  const doc = options.forParser && argument.doc ? printDoc(argument.doc) : '';
  const type =
    printTyped(argument, argument.optional && 'optional', options) + (argument.variadic ? '...' : '');
  const name = options.forParser ? spellArgumentName(argument.name) : argument.name;
  const text = words(argument.direction, type, name) + printDefault(argument.default);
  return doc.startsWith('///') ? `\n${doc}\n${text}` : words(doc, text);
}

function printArguments(list: readonly Argument[], options: PrintOptions): string {
  return `(${list.map((argument) => printArgument(argument, options)).join(', ')})`;
}

function printRaises(keyword: string, names: readonly string[], options: PrintOptions): string {
  return options.raises && names.length > 0 ? `${keyword}(${names.join(', ')})` : '';
}

function printAttribute(attribute: Attribute, options: PrintOptions): string {
  return words(
    attribute.static && 'static',
    attribute.stringifier && 'stringifier',
    attribute.inherit && 'inherit',
    attribute.readonly && 'readonly',
    'attribute',
    printType(attribute.type, options),
    nameOf(attribute.name, options),
    printRaises('getraises', attribute.getRaises, options),
    printRaises('setraises', attribute.setRaises, options),
  );
}

function printOperation(operation: Operation, options: PrintOptions): string {
  const type = printBareType(operation.type, options);
  const raises = printRaises('raises', operation.raises, options);
  const call =
    (operation.name && nameOf(operation.name, options)) + printArguments(operation.arguments, options);
  if (operation.special === 'stringifier' && type + call + raises === 'DOMString()') return operation.special;
  return words(operation.static ? 'static' : operation.special, type, call, raises);
}

function printCollection(collection: Collection, options: PrintOptions): string {
  const { kind, keyType, valueType } = collection;
  const types = (keyType ? [keyType, valueType] : [valueType]).map((type) => printType(type, options));
  const call = collection.arguments.length > 0 ? printArguments(collection.arguments, options) : '';
  return words(
    collection.readonly && 'readonly',
    `${kind === 'asyncIterable' ? 'async_iterable' : kind}<${types.join(', ')}>${call}`,
  );
}

function printSignature(member: Exclude<Member, { kind: 'field' }>, options: PrintOptions): string {
  switch (member.kind) {
    case 'constant':
      return `const ${printBareType(member.type, options)} ${nameOf(member.name, options)}${printDefault(member.value)}`;
    case 'attribute':
      return printAttribute(member, options);
    case 'operation':
      return printOperation(member, options);
    case 'constructor':
      return words(
        `constructor${printArguments(member.arguments, options)}`,
        printRaises('raises', member.raises, options),
      );
    default:
      return printCollection(member, options);
  }
}

/** A member with its semicolon, and without its doc comment. */
export function printMember(member: Member, options: PrintOptions = {}): string {
  if (member.kind === 'field') {
    const labels = member.cases?.map((label) =>
      label === 'default' ? 'default:' : `case ${printLiteral(label)}:`,
    );
    const type = words(...(labels ?? []), printTyped(member, member.required && 'required', options));
    return `${type} ${nameOf(member.name, options)}${printDefault(member.default)};`;
  }
  return `${words(printExtendedAttributes(member.extendedAttributes, options), printSignature(member, options))};`;
}

const containerKeywords: Record<Container['kind'], string> = {
  interface: 'interface',
  callbackInterface: 'callback interface',
  mixin: 'interface mixin',
  namespace: 'namespace',
  dictionary: 'dictionary',
  exception: 'exception',
};

function printBareHeader(definition: Definition, options: PrintOptions): string {
  const name = typeNameOf(definition.name, options);
  switch (definition.kind) {
    case 'constant':
      return `${printSignature(definition, options)};`;
    case 'typedef':
      return `typedef ${printType(definition.type, options)} ${name};`;
    case 'callback':
      return `callback ${name} = ${printBareType(definition.type, options)} ${printArguments(definition.arguments, options)};`;
    case 'enum':
      return `enum ${name}`;
    default: {
      if (definition.discriminator)
        return `union ${name} switch (${printType(definition.discriminator, options)})`;
      const base = definition.base ?? definition.missingBase;
      return words(containerKeywords[definition.kind], name, base && `: ${typeNameOf(base, options)}`);
    }
  }
}

/** A definition up to its `{`. One that has no braces is printed whole, with its semicolon. */
export function printHeader(definition: Definition, options: PrintOptions = {}): string {
  return words(
    printExtendedAttributes(definition.extendedAttributes, options),
    printBareHeader(definition, options),
  );
}

/** The values of an enum, each in its quotes. */
export const printEnumValue = quote;
