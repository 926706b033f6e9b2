// The rules for what may go where (Level 3 Core, 1.1.1, and the exceptions of Node.insertBefore).
import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import {
  ATTRIBUTE_NODE,
  CDATA_SECTION_NODE,
  COMMENT_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENTITY_NODE,
  ENTITY_REFERENCE_NODE,
  HIERARCHY_REQUEST_ERR,
  NO_MODIFICATION_ALLOWED_ERR,
  NOT_FOUND_ERR,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
  WRONG_DOCUMENT_ERR,
} from '../tree/constants.js';
import { childrenOf, contains } from '../tree/traversal.js';

// Sets of node types, a bit for each.
const IN_ATTRIBUTE = (1 << TEXT_NODE) | (1 << ENTITY_REFERENCE_NODE);
const MARKUP = (1 << ELEMENT_NODE) | (1 << PROCESSING_INSTRUCTION_NODE) | (1 << COMMENT_NODE);
const IN_CONTENT = IN_ATTRIBUTE | MARKUP | (1 << CDATA_SECTION_NODE);
const IN_DOCUMENT = MARKUP | (1 << DOCUMENT_TYPE_NODE);

function childTypes(parent: Node): number {
  switch (parent.nodeType) {
    case ELEMENT_NODE:
    case DOCUMENT_FRAGMENT_NODE:
    case ENTITY_REFERENCE_NODE:
    case ENTITY_NODE:
      return IN_CONTENT;
    case ATTRIBUTE_NODE:
      return IN_ATTRIBUTE;
    case DOCUMENT_NODE:
      return parent._state.document._rules.keepsProlog ? IN_DOCUMENT | (1 << TEXT_NODE) : IN_DOCUMENT;
    default:
      return 0;
  }
}

export const canHaveChildren = (node: Node): boolean => childTypes(node) !== 0;

export function checkWritable(node: Node, member: string): void {
  if (node._state.readOnly)
    throw domError(NO_MODIFICATION_ALLOWED_ERR, member, `${node._describe()} is read-only`);
}

export function checkSameDocument(owner: Node, node: Node, member: string): void {
  if (node._state.document !== owner._state.document) {
    throw domError(
      WRONG_DOCUMENT_ERR,
      member,
      `${node._describe()} belongs to another document; move it with adoptNode, or copy it with importNode`,
    );
  }
}

export function checkChild(parent: Node, child: Node, member: string): void {
  if (child._parent !== parent) {
    throw domError(NOT_FOUND_ERR, member, `${child._describe()} is not a child of ${parent._describe()}`);
  }
}

/** Throws unless `node` may become a child of `parent`, once `replaced` has gone. */
export function checkInsertion(parent: Node, node: Node, replaced: Node | null, member: string): void {
  checkWritable(parent, member);
  if (node._parent !== null) checkWritable(node._parent, member);
  if (!isUnusedDoctype(node) && !parent._state.document._rules.adoptsOnInsertion)
    checkSameDocument(parent, node, member);
  checkFit(parent, node, member);
  if (parent.nodeType === DOCUMENT_NODE)
    checkOutline(parent, [node], replaced === null ? [] : [replaced], member);
}

/** As `checkInsertion`, for several nodes, which are to be adopted if they are of another document. */
export function checkInsertions(
  parent: Node,
  nodes: readonly Node[],
  replaced: readonly Node[],
  member: string,
): void {
  checkWritable(parent, member);
  for (const node of nodes) {
    if (node._parent !== null) checkWritable(node._parent, member);
    if (node.nodeType === DOCUMENT_TYPE_NODE && !isUnusedDoctype(node))
      checkSameDocument(parent, node, member);
    checkFit(parent, node, member);
  }
  if (parent.nodeType === DOCUMENT_NODE) checkOutline(parent, nodes, replaced, member);
}

function checkFit(parent: Node, node: Node, member: string): void {
  if (node.nodeType !== DOCUMENT_FRAGMENT_NODE || !canHaveChildren(parent)) checkType(parent, node, member);
  else for (let child = node._first; child !== null; child = child._next) checkType(parent, child, member);

  if (node === parent || (node._first !== null && contains(node, parent))) {
    throw domError(HIERARCHY_REQUEST_ERR, member, `${node._describe()} cannot be put inside itself`);
  }
}

/** The usual case, which breaks no rule: a loose element or text goes into an element of its document. */
export function isPlainInsertion(parent: Node, node: Node, next: Node | null): boolean {
  const { document, readOnly } = parent._state;
  const type = node.nodeType;
  return (
    (type === ELEMENT_NODE || type === TEXT_NODE) &&
    node._parent === null &&
    node._state.document === document &&
    parent.nodeType === ELEMENT_NODE &&
    !readOnly &&
    (next === null || next._parent === parent) &&
    (node._first === null ? node !== parent : !contains(node, parent))
  );
}

/** It has no document until one takes it (Level 3 Core, Node.ownerDocument). */
export function isUnusedDoctype(node: Node): boolean {
  return node.nodeType === DOCUMENT_TYPE_NODE && node.ownerDocument === null;
}

/** The nodes that inserting `node` inserts. */
export function arrivals(node: Node): Node[] {
  return node.nodeType === DOCUMENT_FRAGMENT_NODE ? childrenOf(node) : [node];
}

function checkType(parent: Node, child: Node, member: string): void {
  if ((childTypes(parent) & (1 << child.nodeType)) === 0) {
    throw domError(
      HIERARCHY_REQUEST_ERR,
      member,
      `${child._describe()} cannot be a child of ${parent._describe()}`,
    );
  }
}

function checkOutline(
  document: Node,
  nodes: readonly Node[],
  replaced: readonly Node[],
  member: string,
): void {
  const arriving = nodes.flatMap(arrivals);
  for (const type of [ELEMENT_NODE, DOCUMENT_TYPE_NODE]) {
    const isOfType = (node: Node) => node.nodeType === type;
    if (!arriving.some(isOfType)) continue;
    const staying = childrenOf(document).filter((child) => isOfType(child) && !replaced.includes(child));
    if (new Set([...arriving.filter(isOfType), ...staying]).size === 1) continue;
    const kind = type === ELEMENT_NODE ? 'root element' : 'document type';
    throw domError(HIERARCHY_REQUEST_ERR, member, `a document can have only one ${kind}`);
  }
}
