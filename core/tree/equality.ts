// Level 3 Core, Node.isEqualNode.
import type { DocumentType } from '../interfaces/document-type.js';
import type { Element } from '../interfaces/element.js';
import type { NamedNodeMap } from '../interfaces/named-node-map.js';
import type { Node } from '../interfaces/node.js';
import {
  type AttributeSlots,
  nameAt,
  positionInNamespace,
  positionOfName,
  valueAt,
} from './attribute-slots.js';
import { ATTRIBUTE_NODE, DOCUMENT_TYPE_NODE, ELEMENT_NODE } from './constants.js';
import { localKey, type Name } from './names.js';
import { following } from './traversal.js';

export function areEqual(root: Node, otherRoot: Node): boolean {
  // As in the DOM Standard, an attribute's value counts, and not how its children divide it.
  if (root.nodeType === ATTRIBUTE_NODE) return areAlike(root, otherRoot);
  let node: Node | null = root;
  let other: Node | null = otherRoot;
  for (; node !== null && other !== null; node = following(node, root), other = following(other, otherRoot)) {
    if (!areAlike(node, other) || (node._first === null) !== (other._first === null)) return false;
    if (node !== root && (node._next === null) !== (other._next === null)) return false;
  }
  return true;
}

/** Compares all but the children. */
function areAlike(node: Node, other: Node): boolean {
  const type = node.nodeType;
  const isAlike =
    type === other.nodeType &&
    node.nodeName === other.nodeName &&
    node.localName === other.localName &&
    node.namespaceURI === other.namespaceURI &&
    node.nodeValue === other.nodeValue;
  if (isAlike && type === ELEMENT_NODE) return haveEqualAttributes(node as Element, other as Element);
  if (isAlike && type === DOCUMENT_TYPE_NODE)
    return declareAlike(node as DocumentType, other as DocumentType);
  return isAlike;
}

function haveEqualAttributes({ _attributes: slots }: Element, other: Element): boolean {
  if (slots.length !== other._attributes.length) return false;
  for (let at = 0; at < slots.length; at += 2) {
    const name = nameAt(slots, at);
    const value = valueAt(slots, at);
    // Mixing Level 1 and Level 2 calls can give two attributes one name of either kind.
    const isPresent =
      holds(other._attributes, positionOfName(other, name.qualifiedName), name, value) ||
      holds(other._attributes, positionInNamespace(other, name.namespaceURI, localKey(name)), name, value);
    if (!isPresent) return false;
  }
  return true;
}

function holds(slots: AttributeSlots, at: number, name: Name, value: string): boolean {
  if (at < 0) return false;
  const { qualifiedName, namespaceURI, localName } = nameAt(slots, at);
  return (
    qualifiedName === name.qualifiedName &&
    namespaceURI === name.namespaceURI &&
    localName === name.localName &&
    valueAt(slots, at) === value
  );
}

function declareAlike(doctype: DocumentType, other: DocumentType): boolean {
  return (
    doctype.publicId === other.publicId &&
    doctype.systemId === other.systemId &&
    doctype.internalSubset === other.internalSubset &&
    areEqualMaps(doctype.entities, other.entities) &&
    areEqualMaps(doctype.notations, other.notations)
  );
}

function areEqualMaps(map: NamedNodeMap, other: NamedNodeMap): boolean {
  return (
    map.length === other.length &&
    [...map].every((node) => node.isEqualNode(other.getNamedItem(node.nodeName)))
  );
}
