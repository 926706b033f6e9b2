// The core function library (XPath 1.0, 4). Strings are counted in characters, not in 16-bit units.
import { tagOf } from '../html/names.js';
import type { Attr } from '../interfaces/attr.js';
import type { Node } from '../interfaces/node.js';
import { attributeOf } from '../tree/attribute-slots.js';
import { ATTRIBUTE_NODE, PROCESSING_INSTRUCTION_NODE, XPATH_NAMESPACE_NODE } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { localKey } from '../tree/names.js';
import { parentInXPath } from './axes.js';
import type { Evaluate } from './run.js';
import { toNodeSet } from './steps.js';
import { type NodeSet, stringValue, toNumber, toString, type Types, type Value } from './values.js';

export type TypeName = keyof Types | 'any';
export type TypeOf<Name> = Name extends keyof Types ? Types[Name] : Value;

export interface XPathFunction {
  readonly result: keyof Types;
  readonly parameters: readonly TypeName[];
  /** What becomes of the last argument: left out it is the context node or nothing, or it can be repeated. */
  readonly last?: 'context' | 'optional' | 'repeated';
  readonly make: (operands: Evaluate<Value>[]) => Evaluate<Value>;
}

function define<Result extends keyof Types, const Parameters extends readonly TypeName[]>(
  result: Result,
  parameters: Parameters,
  make: (operands: { [At in keyof Parameters]: Evaluate<TypeOf<Parameters[At]>> }) => Evaluate<Types[Result]>,
  last?: XPathFunction['last'],
): XPathFunction {
  return { result, parameters, last, make: make as unknown as XPathFunction['make'] };
}

function unary<Result extends keyof Types, Parameter extends TypeName>(
  result: Result,
  parameter: Parameter,
  compute: (value: TypeOf<Parameter>) => Types[Result],
  last?: 'context',
): XPathFunction {
  return define(
    result,
    [parameter],
    ([operand]) =>
      (node, run) =>
        compute(operand(node, run)),
    last,
  );
}

function onTwoStrings<Result extends keyof Types>(
  result: Result,
  compute: (text: string, part: string) => Types[Result],
) {
  return define(
    result,
    ['string', 'string'],
    ([text, part]) =>
      (node, run) =>
        compute(text(node, run), part(node, run)),
  );
}

const ofFirstNode = (read: (node: Node) => string) =>
  unary('string', 'nodes', (nodes) => (nodes.length === 0 ? '' : read(nodes[0])), 'context');

/** The compiler has converted the argument already. */
const same = <T>([operand]: readonly [T]) => operand;
const words = (text: string) => text.match(/[^ \t\r\n]+/g) ?? [];
const charactersOf = (text: string) => (/[\ud800-\udbff]/.test(text) ? [...text] : text);

function nameOf(node: Node, isLocal: boolean): string {
  if (node.nodeType === PROCESSING_INSTRUCTION_NODE) return node.nodeName;
  if (node.nodeType === XPATH_NAMESPACE_NODE) return node.prefix ?? '';
  if (!isElement(node) && node.nodeType !== ATTRIBUTE_NODE) return '';
  const name = (node as Attr)._name;
  // Expressions spell HTML's tags in lower case.
  if (isElement(node) && name.localName === null && node._state.document._isHtml) return tagOf(name);
  return isLocal ? localKey(name) : name.qualifiedName;
}

function elementsById(value: Value, context: Node): NodeSet {
  const ids =
    typeof value === 'object' ? value.flatMap((node) => words(stringValue(node))) : words(toString(value));
  return toNodeSet(ids.flatMap((id) => context._state.document.getElementById(id) ?? []));
}

function substring(text: string, start: number, length: number | undefined): string {
  const from = Math.round(start) - 1;
  const to = length === undefined ? Infinity : from + Math.round(length);
  if (!(from < to && to > 0)) return '';
  const part = charactersOf(text).slice(Math.max(from, 0), to);
  return typeof part === 'string' ? part : part.join('');
}

function translate(text: string, from: string, to: string): string {
  const [sources, replacements] = [charactersOf(from), charactersOf(to)];
  let translated = '';
  for (const character of text) {
    const at = sources.indexOf(character);
    translated += at < 0 ? character : (replacements[at] ?? '');
  }
  return translated;
}

function isInLanguage(start: Node, wanted: string): boolean {
  for (let node: Node | null = start; node !== null; node = parentInXPath(node)) {
    const language = isElement(node) ? attributeOf(node, 'xml:lang') : null;
    if (language !== null) return `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
  }
  return false;
}

let library: Readonly<Record<string, XPathFunction>> | undefined;

export function findFunction(name: string): XPathFunction | undefined {
  library ??= createLibrary();
  return Object.hasOwn(library, name) ? library[name] : undefined;
}

const createLibrary = () => ({
  last: define('number', [], () => (_node, run) => run.size),
  position: define('number', [], () => (_node, run) => run.position),
  count: unary('number', 'nodes', (nodes) => nodes.length),
  id: define(
    'nodes',
    ['any'],
    ([ids]) =>
      (node, run) =>
        elementsById(ids(node, run), node),
  ),
  'local-name': ofFirstNode((node) => nameOf(node, true)),
  'namespace-uri': ofFirstNode((node) =>
    node.nodeType === XPATH_NAMESPACE_NODE ? '' : (node.namespaceURI ?? ''),
  ),
  name: ofFirstNode((node) => nameOf(node, false)),

  string: define('string', ['string'], same, 'context'),
  concat: define(
    'string',
    ['string', 'string'],
    (parts) => (node, run) => parts.reduce((text, part) => text + part(node, run), ''),
    'repeated',
  ),
  'starts-with': onTwoStrings('boolean', (text, part) => text.startsWith(part)),
  contains: onTwoStrings('boolean', (text, part) => text.includes(part)),
  'substring-before': onTwoStrings('string', (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
  'substring-after': onTwoStrings('string', (text, part) => {
    const at = text.indexOf(part);
    return at < 0 ? '' : text.slice(at + part.length);
  }),
  substring: define(
    'string',
    ['string', 'number', 'number'],
    ([text, start, length]) =>
      (node, run) =>
        substring(text(node, run), start(node, run), length?.(node, run)),
    'optional',
  ),
  'string-length': unary('number', 'string', (text) => charactersOf(text).length, 'context'),
  'normalize-space': unary('string', 'string', (text) => words(text).join(' '), 'context'),
  translate: define(
    'string',
    ['string', 'string', 'string'],
    ([text, from, to]) =>
      (node, run) =>
        translate(text(node, run), from(node, run), to(node, run)),
  ),

  boolean: define('boolean', ['boolean'], same),
  not: unary('boolean', 'boolean', (value) => !value),
  true: define('boolean', [], () => () => true),
  false: define('boolean', [], () => () => false),
  lang: define(
    'boolean',
    ['string'],
    ([wanted]) =>
      (node, run) =>
        isInLanguage(node, wanted(node, run)),
  ),

  number: define('number', ['number'], same, 'context'),
  sum: unary('number', 'nodes', (nodes) => nodes.reduce((sum, node) => sum + toNumber(stringValue(node)), 0)),
  floor: unary('number', 'number', Math.floor),
  ceiling: unary('number', 'number', Math.ceil),
  round: unary('number', 'number', Math.round),
});
