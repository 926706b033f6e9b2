// Document order (Level 3 Core, Node.compareDocumentPosition).
import type { Attr } from '../interfaces/attr.js';
import type { Node } from '../interfaces/node.js';
import { isBefore } from '../lists/child-list.js';
import { positionOfAttr } from './attribute-slots.js';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_POSITION_CONTAINED_BY as CONTAINED_BY,
  DOCUMENT_POSITION_CONTAINS as CONTAINS,
  DOCUMENT_POSITION_DISCONNECTED as DISCONNECTED,
  DOCUMENT_POSITION_FOLLOWING as FOLLOWING,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC as IMPLEMENTATION_SPECIFIC,
  DOCUMENT_POSITION_PRECEDING as PRECEDING,
  XPATH_NAMESPACE_NODE,
} from './constants.js';
import { containerOf } from './traversal.js';

/** Nodes that have no order of their own keep the one in which they were first compared. */
const serials = new WeakMap<Node, number>();
let lastSerial = 0;

function serialOf(node: Node): number {
  if (!serials.has(node)) serials.set(node, ++lastSerial);
  return serials.get(node)!;
}

/** Gives nodes of one owner the order in which they are listed. */
export function keepInOrder(nodes: readonly Node[]): void {
  nodes.forEach(serialOf);
}

function depthOf(node: Node): number {
  let depth = 0;
  for (let at = containerOf(node); at !== null; at = containerOf(at)) depth++;
  return depth;
}

const side = (isFirst: boolean) => (isFirst ? FOLLOWING : PRECEDING);

/** For two nodes of one container, or of none. Namespaces come first, then attributes, then children. */
function compareNeighbours(node: Node, other: Node): number {
  if (node._parent !== null && other._parent !== null) return side(isBefore(node, other));
  if (containerOf(node) === null)
    return DISCONNECTED | IMPLEMENTATION_SPECIFIC | side(serialOf(node) < serialOf(other));
  if (node._parent !== null || other._parent !== null) return side(node._parent === null);
  const [type, otherType] = [node, other].map(({ nodeType }) =>
    nodeType === XPATH_NAMESPACE_NODE ? 0 : nodeType,
  );
  if (type !== otherType) return side(type < otherType);
  const rankOf =
    node.nodeType === ATTRIBUTE_NODE
      ? (attr: Node) => positionOfAttr((attr as Attr)._owner!, attr as Attr)
      : serialOf;
  return IMPLEMENTATION_SPECIFIC | side(rankOf(node) < rankOf(other));
}

/** Where `other` stands, seen from `node`. */
export function comparePosition(node: Node, other: Node): number {
  if (node === other) return 0;
  if (other._parent === node) return CONTAINED_BY | FOLLOWING;
  let left = node;
  let right = other;
  if (containerOf(left) !== containerOf(right)) {
    const excess = depthOf(left) - depthOf(right);
    for (let steps = excess; steps > 0; steps--) left = containerOf(left)!;
    for (let steps = excess; steps < 0; steps++) right = containerOf(right)!;
    if (left === right) return excess > 0 ? CONTAINS | PRECEDING : CONTAINED_BY | FOLLOWING;
  }
  while (containerOf(left) !== containerOf(right)) {
    left = containerOf(left)!;
    right = containerOf(right)!;
  }
  return compareNeighbours(left, right);
}

/** A comparison function for `sort`. */
export function inDocumentOrder(node: Node, other: Node): number {
  if (node === other) return 0;
  return comparePosition(node, other) & FOLLOWING ? -1 : 1;
}
