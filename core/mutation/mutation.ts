// Every checked change to a node's children or data. Each goes in the same order: check, fire the events
// that come before, check again because listeners can do anything, change, fire the events that come after.
// So no listener sees half a change, and a failure leaves none. Level 2 Events, 1.6.4, says which are before.
import {
  announceData,
  announceInsertion,
  announceRemoval,
  announceSubtree,
} from '../events/mutation-events.js';
import type { Attr } from '../interfaces/attr.js';
import type { DocumentType } from '../interfaces/document-type.js';
import type { Node } from '../interfaces/node.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_TYPE_NODE } from '../tree/constants.js';
import { childrenOf } from '../tree/traversal.js';
import {
  arrivals,
  canHaveChildren,
  checkChild,
  checkInsertion,
  checkWritable,
  isPlainInsertion,
} from './hierarchy.js';
import { link, unlink } from './links.js';

export function insertChild(parent: Node, node: Node, next: Node | null, member: string): void {
  if (!isPlainInsertion(parent, node, next) || isHeard(parent))
    return place(parent, node, next, null, member);
  link(parent, node, next);
  parent._state.document._inserted(node);
}

export function replaceChild(parent: Node, node: Node, replaced: Node, member: string): void {
  place(parent, node, replaced, replaced, member);
}

function place(parent: Node, node: Node, anchor: Node | null, replaced: Node | null, member: string): void {
  checkPlace(parent, node, anchor, replaced, member);
  const { document } = parent._state;
  const isDoctype = node.nodeType === DOCUMENT_TYPE_NODE;
  if (node._state.document !== document && !isDoctype) document.adoptNode(node);
  if (isHeard(parent)) {
    for (const arrival of arrivals(node)) announceRemoval(arrival);
    if (replaced !== null && replaced !== node) announceRemoval(replaced);
    checkPlace(parent, node, anchor, replaced, member);
  }
  if (isDoctype) (node as DocumentType)._adopt(document);

  const isFragment = node.nodeType === DOCUMENT_FRAGMENT_NODE;
  if (isFragment && node._first === null && replaced === null) return;
  const arrived = arrivals(node);
  const source = isFragment ? node : node._parent;
  const sourceValue = source === null ? null : source.nodeValue;
  const parentValue = parent.nodeValue;
  const next = anchor === node ? node._next : anchor;

  for (const arrival of arrived) move(parent, arrival, next);
  if (replaced !== null && replaced !== node) unlink(replaced);
  // Of several checked radio buttons that arrive together, the last wins.
  for (let at = arrived.length - 1; at >= 0; at--) document._inserted(arrived[at]);

  if (source !== null && source !== parent) contentChanged(source, sourceValue);
  if (isHeard(parent)) for (const arrival of arrived) announceInsertion(parent, arrival);
  contentChanged(parent, parentValue);
}

function checkPlace(
  parent: Node,
  node: Node,
  anchor: Node | null,
  replaced: Node | null,
  member: string,
): void {
  checkInsertion(parent, node, replaced, member);
  if (anchor !== null) checkChild(parent, anchor, member);
}

function move(parent: Node, node: Node, next: Node | null): void {
  unlink(node);
  link(parent, node, next);
}

export function removeChild(parent: Node, child: Node, member: string): void {
  if (canHaveChildren(parent)) checkWritable(parent, member);
  checkChild(parent, child, member);
  if (isHeard(parent)) {
    announceRemoval(child);
    checkChild(parent, child, member);
  }
  const parentValue = parent.nodeValue;
  unlink(child);
  contentChanged(parent, parentValue);
}

/** Replaces all children of an element or fragment by one Text node, or by none for no text. */
export function replaceContent(parent: Node, text: string, member: string): void {
  checkWritable(parent, member);
  if (parent._first === null && text === '') return;
  if (isHeard(parent)) for (const child of childrenOf(parent)) announceRemoval(child);
  while (parent._last !== null) unlink(parent._last);
  if (text !== '') {
    const node = parent._state.document.createTextNode(text);
    link(parent, node, null);
    if (isHeard(parent)) announceInsertion(parent, node);
  }
  contentChanged(parent, null);
}

/** Sets the data of a node that the caller knows to be writable. */
export function changeData(node: Node & { _data: string }, data: string): void {
  const parent = node._parent;
  const parentValue = parent === null ? null : parent.nodeValue;
  const previous = node._data;
  node._data = data;
  node._state.document._leafVersion++;
  if (isHeard(node)) announceData(node, previous, data);
  if (parentValue !== null) contentChanged(parent as Attr, parentValue);
  else if (isHeard(node)) announceSubtree(node);
}

/** `previousValue` is the parent's `nodeValue` before the change. Of all parents, only an Attr has one. */
export function contentChanged(parent: Node, previousValue: string | null): void {
  if (previousValue !== null) (parent as Attr)._valueChanged(previousValue);
  else if (isHeard(parent)) announceSubtree(parent);
}

/** Whether anything in the node's document listens for mutation events. */
export function isHeard(node: Node): boolean {
  return node._state.document._heardMutations !== 0;
}
