// An entity's text is read with the prefixes that are in scope where it is referred to.
import type { Node } from '../../interfaces/node.js';
import { nameAt } from '../../tree/attribute-slots.js';
import { isElement } from '../../tree/expanded.js';
import { declaredPrefix } from '../../tree/names.js';
import { walk } from '../../tree/traversal.js';
import { NamespaceScope } from '../namespace-scope.js';

/** The prefixes that the names under `root` use but do not declare, each with the namespace that it has there. */
export function borrowedPrefixes(root: Node): Map<string, string | null> {
  const borrowed = new Map<string, string | null>();
  const declared = new NamespaceScope();
  const enter = (node: Node, depth: number) => {
    if (!isElement(node) || node._name.localName === null) return true;
    const used = [node._name];
    for (let at = 0; at < node._attributes.length; at += 2) {
      const name = nameAt(node._attributes, at);
      const prefix = declaredPrefix(name);
      if (prefix !== null) declared.declare(declared.binding(prefix), 'declared', depth);
      else if (name.prefix !== null) used.push(name);
    }
    for (const { prefix, namespaceURI } of used)
      if (declared.binding(prefix ?? '').uri === null) borrowed.set(prefix ?? '', namespaceURI);
    return true;
  };
  walk(root, enter, (_node, depth) => declared.close(depth));
  return borrowed;
}
