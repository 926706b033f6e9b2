import type { Document } from '../interfaces/document.js';
import type { Node } from '../interfaces/node.js';
import { ENTITY_REFERENCE_NODE } from '../tree/constants.js';
import { following } from '../tree/traversal.js';

/** Appends clones of the children of `source` to `target`, a new node that may be of another document. */
export function cloneChildren(source: Node, target: Node): void {
  copyChildren(source, target, false);
}

/** As `cloneChildren`, but defaults and entities come from the DTD of the target's document (Level 3 Core, Document.importNode). */
export function importChildren(source: Node, target: Node): void {
  copyChildren(source, target, true);
}

function copyChildren(source: Node, target: Node, importing: boolean): void {
  const document: Document = target._state.document;
  let parent = target;
  let node = source._first;
  while (node !== null) {
    const copy = importing ? node._import(document) : node._clone(document);
    parent._append(copy);
    if (parent._state.readOnly) copy._makeReadOnly();

    // An imported reference already has the children that its new document gives it.
    if (node._first !== null && !(importing && node.nodeType === ENTITY_REFERENCE_NODE)) {
      parent = copy;
      node = node._first;
      continue;
    }
    while (node._next === null) {
      node = node._parent as Node;
      if (node === source) return;
      parent = parent._parent as Node;
    }
    node = node._next;
  }
}

/** Makes `root`, its descendants and their attributes read-only. */
export function freeze(root: Node): void {
  for (let node: Node | null = root; node !== null; node = following(node, root)) node._makeReadOnly();
}
