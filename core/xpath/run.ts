import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { StringSets } from './comparison.js';
import { namespaceNodesOf, type XPathNamespace } from './namespace-node.js';
import type { NodeSet, Value } from './values.js';

/** One evaluation of an expression. The tree cannot change during it. */
export class Run {
  position = 1;
  size = 1;
  readonly stringSets = new StringSets();
  #namespaceNodes: Map<Element, XPathNamespace[]> | undefined;
  #remembered: Map<object, { readonly root: Node; readonly nodes: NodeSet }> | undefined;

  /** `variables` has the values in the order in which the compiler listed the names. */
  constructor(readonly variables: readonly Value[]) {}

  /** The same nodes each time, so that a set can tell repeats. */
  namespaceNodesOf(element: Element): readonly XPathNamespace[] {
    const known = (this.#namespaceNodes ??= new Map());
    if (!known.has(element)) known.set(element, namespaceNodesOf(element));
    return known.get(element)!;
  }

  /** The value of an absolute path, which is the same for each node that a predicate tests. */
  remember(path: Evaluate<NodeSet>, root: Node): NodeSet {
    const remembered = (this.#remembered ??= new Map());
    if (remembered.get(path)?.root !== root) remembered.set(path, { root, nodes: path(root, this) });
    return remembered.get(path)!.nodes;
  }
}

/** A compiled expression. */
export type Evaluate<T> = (node: Node, run: Run) => T;
