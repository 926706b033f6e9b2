// Level 3 Core, Document.adoptNode.
import { countListeners } from '../events/listeners.js';
import type { Attr } from '../interfaces/attr.js';
import type { Document } from '../interfaces/document.js';
import { domError } from '../interfaces/dom-exception.js';
import type { EntityReference } from '../interfaces/entity-reference.js';
import type { Node } from '../interfaces/node.js';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  NODE_ADOPTED,
  NOT_SUPPORTED_ERR,
} from '../tree/constants.js';
import { isElement, isReference } from '../tree/expanded.js';
import { carryPlace } from '../tree/places.js';
import { containerOf, following, followingSubtree } from '../tree/traversal.js';
import { notifyHandlers } from '../tree/user-data.js';
import { renewDefaults } from './attribute-mutation.js';
import { checkWritable } from './hierarchy.js';

export function adopt(document: Document, node: Node, member: string): void {
  const type = node.nodeType;
  if (type === DOCUMENT_NODE || type === DOCUMENT_TYPE_NODE)
    throw domError(NOT_SUPPORTED_ERR, member, `${node._describe()} cannot be adopted`);
  // A reference is read-only itself, but can be moved as a whole.
  if (!isReference(node)) checkWritable(node, member);
  // A listener for the removal may put the node somewhere else.
  while (containerOf(node) !== null) {
    if (type === ATTRIBUTE_NODE) (node as Attr)._owner!.removeAttributeNode(node as Attr);
    else node._parent!.removeChild(node);
  }

  const former = node._state.document;
  if (former === document && !former._hasUserDataHandlers) return;
  const nodes = ownNodesOf(node);
  if (former !== document) {
    document._hasUserDataHandlers ||= former._hasUserDataHandlers;
    for (const each of nodes) moveTo(document, each);
    // An empty change, by which the lists of these nodes learn that they have left, even if they come back.
    former._elementsChanged(former.createDocumentFragment(), false);
    for (const each of nodes) {
      if (isElement(each)) renewDefaults(each);
      else if (isReference(each)) (each as EntityReference)._renewContent();
    }
  }
  if (former._hasUserDataHandlers)
    notifyHandlers(
      NODE_ADOPTED,
      nodes.map((each) => [each, null]),
    );
}

/** All the nodes that exist under `root`, attributes too, but not the content of references. */
function ownNodesOf(root: Node, nodes: Node[] = []): Node[] {
  if (root.nodeType === ATTRIBUTE_NODE && typeof (root as Attr)._content === 'string') {
    nodes.push(root);
    return nodes;
  }
  for (let node: Node | null = root; node !== null;) {
    nodes.push(node);
    node._forEachAttr((attr) => ownNodesOf(attr, nodes));
    node = isReference(node) ? followingSubtree(node, root) : following(node, root);
  }
  return nodes;
}

export function moveTo(document: Document, node: Node): void {
  const state = node._state;
  carryPlace(node);
  if (state.isShared) {
    node._state = state.readOnly ? document._readOnlyState : document._writableState;
  } else {
    countListeners(node, -1);
    state.document = document;
    countListeners(node, 1);
  }
}
