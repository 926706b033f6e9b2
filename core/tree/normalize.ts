import { TEXT_NODE } from './constants.js';
import { changeData, isHeard, removeChild } from './mutation.js';
import type { Node } from './node.js';
import type { Text } from './text.js';
import { following, subtreeOf } from './traversal.js';

/** Joins adjacent Text nodes and drops empty ones, under `root` and in its attributes. */
export function normalize(root: Node): void {
  // Listeners could move the node that a walk stands on, so with them it goes over a snapshot.
  if (isHeard(root)) subtreeOf(root).forEach(normalizeOne);
  else for (let node: Node | null = root; node !== null; node = following(node, root)) normalizeOne(node);
}

function normalizeOne(parent: Node): void {
  if (parent._state.readOnly) return;
  parent._forEachAttr(normalizeOne);
  let child = parent._first;
  while (child !== null && child._parent === parent) {
    if (!isText(child)) {
      child = child._next;
      continue;
    }
    const next: Node | null = child._next;
    if (child._data === '') {
      removeChild(parent, child, 'Node.normalize');
      child = next;
    } else if (next !== null && isText(next)) {
      if (next._data !== '') changeData(child, child._data + next._data);
      if (next._parent === parent) removeChild(parent, next, 'Node.normalize');
    } else {
      child = next;
    }
  }
}

function isText(node: Node): node is Text {
  return node.nodeType === TEXT_NODE;
}
