// An expression that is compiled, with its prefixes resolved.
import { domError } from '../interfaces/dom-exception.js';
import { asNode, type Node } from '../interfaces/node.js';
import {
  NAMESPACE_ERR,
  NOT_SUPPORTED_ERR,
  ATTRIBUTE_NODE,
  DOCUMENT_TYPE_NODE,
  ENTITY_NODE,
  ENTITY_REFERENCE_NODE,
  NOTATION_NODE,
} from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { isText, parentOf } from '../tree/expanded.js';
import { XML_NAMESPACE } from '../tree/names.js';
import { runOf } from '../tree/whole-text.js';
import { Compiler } from './compiler.js';
import type { Prefixes } from './node-tests.js';
import { type Parsed, parseExpression } from './parser.js';
import { type Evaluate, Run } from './run.js';
import type { QualifiedName } from './syntax.js';
import type { Value } from './values.js';

export type Resolve = (prefix: string) => string | null | undefined;

export class Program {
  readonly #evaluate: Evaluate<Value>;
  readonly #variables: readonly QualifiedName[];

  constructor(
    readonly parsed: Parsed,
    readonly prefixes: Prefixes,
  ) {
    const compiler = new Compiler(prefixes);
    this.#evaluate = compiler.as('any', parsed.expression);
    this.#variables = compiler.variables;
  }

  /** `variable` takes a name as the expression spells it. */
  run(context: Node, variable: (name: string) => Value | undefined = () => undefined): Value {
    const values = this.#variables.map(({ prefix, localName, place }) => {
      const name = prefix === null ? localName : `${prefix}:${localName}`;
      const value = variable(name);
      if (value === undefined) throw place.error(`The variable $${name} has no value`);
      return value;
    });
    return this.#evaluate(context, new Run(values));
  }
}

/** Loops pass the same few expressions again and again. The oldest comes first. */
const recent = new Map<string, Program>();
const MOST_RECENT = 256;

export function compile(text: string, resolve: Resolve, member: string): Program {
  const known = recent.get(text);
  const parsed = known?.parsed ?? parseExpression(text);
  const prefixes = new Map<string, string>();
  for (const { prefix, place } of parsed.prefixed) {
    const uri = prefix === 'xml' ? XML_NAMESPACE : resolve(prefix!);
    if (!uri)
      throw domError(
        NAMESPACE_ERR,
        member,
        `the prefix ${quote(prefix!)} stands for no namespace (${place})`,
      );
    prefixes.set(prefix!, uri);
  }
  if (known && [...prefixes].every(([prefix, uri]) => known.prefixes.get(prefix) === uri)) return known;

  const program = new Program(parsed, prefixes);
  if (recent.set(text, program).size > MOST_RECENT) recent.delete(recent.keys().next().value!);
  return program;
}

const UNKNOWN_TO_XPATH = [DOCUMENT_TYPE_NODE, ENTITY_NODE, ENTITY_REFERENCE_NODE, NOTATION_NODE];

/** The node that stands for a caller's in XPath's view of the tree. */
export function asXPathNode(value: unknown, member: string): Node {
  const node = asNode(value, member);
  if (UNKNOWN_TO_XPATH.includes(node.nodeType) || parentOf(node)?.nodeType === ATTRIBUTE_NODE)
    throw domError(NOT_SUPPORTED_ERR, member, `XPath has no node like ${node._describe()}`);
  return isText(node) ? (runOf(node).find((text) => text._data !== '') ?? node) : node;
}
