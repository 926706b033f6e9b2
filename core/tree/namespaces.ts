// What prefixes mean at a node (Level 3 Core, appendix B). The default namespace has the empty prefix.
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { attributeOf, nameAt, valueAt } from './attribute-slots.js';
import { DOCUMENT_NODE } from './constants.js';
import { isElement, parentElementOf } from './expanded.js';
import { declarationOf, declaredPrefix } from './names.js';
import { containerOf } from './traversal.js';

/** The element that answers for a node. */
function scopeOf(node: Node): Element | null {
  if (node.nodeType === DOCUMENT_NODE) return (node as Document).documentElement;
  let scope: Node | null = node;
  while (scope !== null && !isElement(scope)) scope = containerOf(scope);
  return scope;
}

export function namespaceOfPrefix(node: Node, prefix: string): string | null {
  const declaration = declarationOf(prefix);
  for (let element = scopeOf(node); element !== null; element = parentElementOf(element)) {
    const name = element._name;
    if (name.namespaceURI !== null && (name.prefix ?? '') === prefix) return name.namespaceURI;
    const declared = attributeOf(element, declaration);
    if (declared !== null) return declared || null;
  }
  return null;
}

export function prefixOfNamespace(node: Node, namespaceURI: string, mayBeEmpty = false): string | null {
  for (const [prefix, uri] of bindingsAt(node))
    if (uri === namespaceURI && (mayBeEmpty || prefix !== '')) return prefix;
  return null;
}

export function isDefaultNamespace(node: Node, namespaceURI: string | null): boolean {
  for (const [prefix, uri] of bindingsAt(node)) if (prefix === '') return (uri || null) === namespaceURI;
  return namespaceURI === null && scopeOf(node)?.prefix === null;
}

/** Each prefix that is bound at the node, nearest first. The empty string stands for no namespace. */
export function* bindingsAt(node: Node): Iterable<[prefix: string, uri: string]> {
  const seen = new Set<string>();
  const isNew = (prefix: string) => seen.size < seen.add(prefix).size;
  for (let element = scopeOf(node); element !== null; element = parentElementOf(element)) {
    const { _name: name, _attributes: slots } = element;
    if (name.localName !== null && isNew(name.prefix ?? ''))
      yield [name.prefix ?? '', name.namespaceURI ?? ''];
    for (let at = 0; at < slots.length; at += 2) {
      const prefix = declaredPrefix(nameAt(slots, at));
      if (prefix !== null && isNew(prefix)) yield [prefix, valueAt(slots, at)];
    }
  }
}
