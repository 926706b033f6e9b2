import type * as dom from '../../generated/typescript/index.js';
import { anObject, checkOptions, wrongValue } from '../options.js';
import { asString, isNodeLike } from '../tree/arguments.js';
import { asXPathNode, compile } from './program.js';
import { toNodeSet } from './steps.js';
import type { Value } from './values.js';

export type XPathValue = dom.Node[] | string | number | boolean;

type Table<T> = Readonly<Record<string, T>> | ReadonlyMap<string, T>;

export interface XPathOptions {
  /** The namespace of each prefix in the expression. Without it, prefixes mean what they do at the node. */
  namespaces?: Table<string>;
  /** The value of each variable, by its name without the `$`. */
  variables?: Table<string | number | boolean | dom.Node | Iterable<dom.Node>>;
}

const CALLER = 'evaluateXPath';

function lookUp(table: Table<unknown> | undefined, key: string): unknown {
  if (table instanceof Map) return table.get(key);
  return table !== undefined && Object.hasOwn(table, key) ? Reflect.get(table, key) : undefined;
}

function toValue(name: string, given: unknown): Value | undefined {
  if (
    given === undefined ||
    typeof given === 'string' ||
    typeof given === 'number' ||
    typeof given === 'boolean'
  )
    return given;
  const items =
    typeof given === 'object' && given !== null && Symbol.iterator in given
      ? [...(given as Iterable<unknown>)]
      : [given];
  if (items.every(isNodeLike)) return toNodeSet(items.map((item) => asXPathNode(item, CALLER)));
  throw wrongValue(
    CALLER,
    `options.variables.${name}`,
    'a string, a number, a boolean, a node or nodes',
    given,
  );
}

/**
 * The value of an XPath 1.0 expression. Nodes come as an array, in document order.
 *
 * @typeParam T What you know the value to be, such as `Element[]`. It is not checked.
 * @throws XPathException if the expression is faulty.
 * @throws DOMException NAMESPACE_ERR if it has a prefix that stands for no namespace.
 */
export function evaluateXPath<T extends XPathValue = XPathValue>(
  expression: string,
  node: dom.Node,
  options?: XPathOptions,
): T {
  const context = asXPathNode(node, CALLER);
  checkOptions(CALLER, 'options', options, { namespaces: anObject, variables: anObject });
  const { namespaces, variables } = options ?? {};
  const resolve = (prefix: string) =>
    namespaces === undefined
      ? context.lookupNamespaceURI(prefix)
      : asString(lookUp(namespaces, prefix) ?? '', CALLER);
  const program = compile(asString(expression, CALLER), resolve, CALLER);
  return program.run(context, (name) => toValue(name, lookUp(variables, name))) as T;
}
