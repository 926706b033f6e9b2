// Walks follow the links, so no depth of tree can overflow the stack.
import type { Node } from '../interfaces/node.js';
import { CDATA_SECTION_NODE, TEXT_NODE } from './constants.js';

/** The node after `node` in document order, or null at the end of `root`. */
export function following(node: Node, root: Node): Node | null {
  return node._first ?? followingSubtree(node, root);
}

/** As `following`, but passes over the descendants of `node`. */
export function followingSubtree(node: Node, root: Node): Node | null {
  for (let at: Node | null = node; at !== root && at !== null; at = at._parent) {
    if (at._next !== null) return at._next;
  }
  return null;
}

/** Visits `root` and its descendants. Where `enter` returns true, the children follow, and then `leave`. */
export function walk(
  root: Node,
  enter: (node: Node, depth: number) => boolean,
  leave: (node: Node, depth: number) => void,
): void {
  for (let node = root, depth = 0; ; node = node._next!) {
    while (enter(node, depth)) {
      if (node._first === null) {
        leave(node, depth);
        break;
      }
      node = node._first;
      depth++;
    }
    while (depth > 0 && node._next === null) leave((node = node._parent!), --depth);
    if (depth === 0) return;
  }
}

/** The node before `node` in document order. */
export function preceding(node: Node): Node | null {
  let at = node._previous;
  if (at === null) return node._parent;
  while (at._last !== null) at = at._last;
  return at;
}

/** The parent, or the owner of an attribute, an entity, a notation or a namespace node. */
export function containerOf(node: Node): Node | null {
  return node._parent ?? node._owner;
}

export function rootOf(node: Node): Node {
  let root = node;
  while (root._parent !== null) root = root._parent;
  return root;
}

/** Whether `node` is `root` or lies under it. Costs the lesser of the depth of `node` and the size of `root`. */
export function contains(root: Node, node: Node): boolean {
  let ancestor: Node | null = node;
  // A path down from the root cannot be longer than the root has nodes.
  for (
    let counted: Node | null = root;
    counted !== null && ancestor !== null;
    counted = following(counted, root)
  ) {
    if (ancestor === root) return true;
    ancestor = ancestor._parent;
  }
  return false;
}

export function childrenOf(parent: Node): Node[] {
  const children = [];
  for (let child = parent._first; child !== null; child = child._next) children.push(child);
  return children;
}

/** `root` and its descendants as they are now, in document order. */
export function subtreeOf(root: Node): Node[] {
  const nodes = [];
  for (let node: Node | null = root; node !== null; node = following(node, root)) nodes.push(node);
  return nodes;
}

/** The data of the Text and CDATASection nodes under `root`. */
export function textOf(root: Node): string {
  let text = '';
  for (let node = root._first; node !== null; node = following(node, root)) {
    const type = node.nodeType;
    if (type === TEXT_NODE || type === CDATA_SECTION_NODE) text += node.nodeValue;
  }
  return text;
}
