// Changes to the links that keep live lists right, but check nothing and fire no event.
import type { Node } from '../interfaces/node.js';
import { ELEMENT_NODE } from '../tree/constants.js';

/** Puts `node`, which has no parent, before `next`, or last if that is null. */
export function link(parent: Node, node: Node, next: Node | null): void {
  const previous = next === null ? parent._last : next._previous;
  node._parent = parent;
  node._previous = previous;
  node._next = next;
  if (previous === null) parent._first = node;
  else previous._next = node;
  if (next === null) parent._last = node;
  else next._previous = node;

  const state = parent._state;
  state.childList?._inserted(node);
  if (mayHoldElements(node)) state.document._elementsChanged(node, true);
  else state.document._leafVersion++;
}

/** Takes `node` from its parent, if it has one. */
export function unlink(node: Node): void {
  const parent = node._parent;
  if (parent === null) return;
  const state = parent._state;
  state.childList?._removing(node);
  if (mayHoldElements(node)) state.document._elementsChanged(node, false);
  else state.document._leafVersion++;

  const previous = node._previous;
  const next = node._next;
  if (previous === null) parent._first = next;
  else previous._next = next;
  if (next === null) parent._last = previous;
  else next._previous = previous;
  node._parent = node._previous = node._next = null;
}

function mayHoldElements(node: Node): boolean {
  return node.nodeType === ELEMENT_NODE || node._first !== null;
}
