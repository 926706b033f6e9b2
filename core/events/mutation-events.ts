// Fires the mutation events. The tree calls these only in a document that listens for at least one.
import type { Attr } from '../interfaces/attr.js';
import type { Node } from '../interfaces/node.js';
import { contains, subtreeOf } from '../tree/traversal.js';
import { dispatch } from './dispatch.js';
import type { MutationType } from './mutation-audience.js';
import { type MutationDetails, MutationEvent } from './mutation-event.js';

/** A listener that removes the very node that it hears of must not be told again, without end. */
const leaving = new Set<Node>();

/** Comes before the removal. */
export function announceRemoval(node: Node): void {
  const parent = node._parent;
  if (parent === null || leaving.has(node)) return;
  leaving.add(node);
  try {
    fire(node, 'DOMNodeRemoved', true, { relatedNode: parent });
    fireInDocument(node, 'DOMNodeRemovedFromDocument');
  } finally {
    leaving.delete(node);
  }
}

export function announceInsertion(parent: Node, node: Node): void {
  fire(node, 'DOMNodeInserted', true, { relatedNode: parent });
  fireInDocument(node, 'DOMNodeInsertedIntoDocument');
}

export function announceData(node: Node, prevValue: string, newValue: string): void {
  fire(node, 'DOMCharacterDataModified', true, { prevValue, newValue });
}

export function announceAttribute(
  element: Node,
  attr: Attr,
  attrChange: number,
  prevValue: string | null,
  newValue: string | null,
): void {
  fire(element, 'DOMAttrModified', true, {
    relatedNode: attr,
    attrName: attr.name,
    attrChange,
    prevValue,
    newValue,
  });
}

/** Comes after the other events of a change. */
export function announceSubtree(node: Node): void {
  fire(node, 'DOMSubtreeModified', true, {});
}

function fireInDocument(root: Node, type: MutationType): void {
  const document = root._state.document;
  if (!document._audience.hears(type) || !contains(document, root)) return;
  for (const node of subtreeOf(root)) fire(node, type, false, {});
}

function fire(target: Node, type: MutationType, bubbles: boolean, details: MutationDetails): void {
  if (!target._state.document._audience.hears(type)) return;
  const event = new MutationEvent();
  event._type = type;
  event._bubbles = bubbles;
  event._details = details;
  dispatch(target, event);
}
