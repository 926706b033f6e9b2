// Level 3 Core, Document.renameNode.
import { moveListeners } from '../events/listeners.js';
import { Attr } from '../interfaces/attr.js';
import type { Document } from '../interfaces/document.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { NODE_RENAMED, NOT_SUPPORTED_ERR } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { checkNewName, type Name } from '../tree/names.js';
import { childrenOf } from '../tree/traversal.js';
import { dropUserData, moveUserData, notifyHandlers } from '../tree/user-data.js';
import { attachAttr, renewDefaults } from './attribute-mutation.js';
import { checkSameDocument, checkWritable } from './hierarchy.js';

export function rename(
  document: Document,
  node: Node,
  namespaceURI: string | null,
  qualifiedName: string,
  member: string,
): Node {
  if (!isElement(node) && !(node instanceof Attr))
    throw domError(NOT_SUPPORTED_ERR, member, `${node._describe()} is neither an element nor an attribute`);
  checkSameDocument(document, node, member);
  checkWritable(node, member);
  checkNewName(namespaceURI, qualifiedName, member);

  const name = document._names.namespaced(namespaceURI, qualifiedName);
  const renamed =
    node instanceof Attr
      ? renameAttr(node, document._importAttributeName(name, node._owner), member)
      : renameElement(node, document._importTagName(name));
  if (renamed === node) {
    notifyHandlers(NODE_RENAMED, [[node, null]]);
  } else {
    moveUserData(node, renamed);
    notifyHandlers(NODE_RENAMED, [[node, renamed]]);
    dropUserData(node);
  }
  return renamed;
}

function renameAttr(attr: Attr, name: Name, member: string): Attr {
  const { _owner: owner, _isDeclaredId: isDeclaredId } = attr;
  owner?.removeAttributeNode(attr);
  attr._name = name;
  attr._isDeclaredId = isDeclaredId;
  if (owner !== null) attachAttr(owner, attr, true, member);
  return attr;
}

function renameElement(element: Element, name: Name): Element {
  const successor = element._state.document._newElement(name, []);
  if (successor.constructor === element.constructor) {
    element._rename(name);
    renewDefaults(element);
    return element;
  }

  // The name calls for another HTML interface.
  moveListeners(element, successor);
  for (const attr of [...element.attributes]) successor.setAttributeNodeNS(element.removeAttributeNode(attr));
  for (const child of childrenOf(element)) successor.appendChild(child);
  element._parent?.replaceChild(successor, element);
  return successor;
}
