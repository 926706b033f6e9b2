// Where nodes were in the text that they were parsed from, for the documents that are told.
import type { Node } from '../interfaces/node.js';

export interface Place {
  readonly lineNumber: number;
  readonly columnNumber: number;
}

/** Knows the places of the nodes of one parse. */
export type Places = (node: Node) => Place | undefined;

const ofAdopted = new WeakMap<Node, Places>();

export function placeOf(node: Node): Place | undefined {
  const holder = node._owner ?? node;
  return (ofAdopted.get(holder) ?? holder._state.document._places)?.(node);
}

/** For a node that is about to leave its document. */
export function carryPlace(node: Node): void {
  const places = node._state.document._places;
  if (places !== null && !ofAdopted.has(node)) ofAdopted.set(node, places);
}
