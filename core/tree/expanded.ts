// The tree as if each entity reference had been replaced by its content.
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import type { Text } from '../interfaces/text.js';
import { CDATA_SECTION_NODE, ELEMENT_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from './constants.js';

export const isElement = (node: Node | null): node is Element => node?.nodeType === ELEMENT_NODE;

export const isReference = (node: Node | null): boolean => node?.nodeType === ENTITY_REFERENCE_NODE;

export function isText(node: Node | null): node is Text {
  const type = node?.nodeType;
  return type === TEXT_NODE || type === CDATA_SECTION_NODE;
}

export function parentOf(node: Node): Node | null {
  let parent = node._parent;
  while (parent !== null && isReference(parent)) parent = parent._parent;
  return parent;
}

export function parentElementOf(node: Node): Element | null {
  const parent = parentOf(node);
  return isElement(parent) ? parent : null;
}

export function nextOf(node: Node): Node | null {
  for (let at = node; ;) {
    while (at._next === null) {
      if (!isReference(at._parent)) return null;
      at = at._parent!;
    }
    at = at._next;
    while (isReference(at) && at._first !== null) at = at._first;
    if (!isReference(at)) return at;
  }
}

export function previousOf(node: Node): Node | null {
  for (let at = node; ;) {
    while (at._previous === null) {
      if (!isReference(at._parent)) return null;
      at = at._parent!;
    }
    at = at._previous;
    while (isReference(at) && at._last !== null) at = at._last;
    if (!isReference(at)) return at;
  }
}

export function firstOf(parent: Node): Node | null {
  let child = parent._first;
  while (child !== null && isReference(child) && child._first !== null) child = child._first;
  return child !== null && isReference(child) ? nextOf(child) : child;
}

export function lastOf(parent: Node): Node | null {
  let child = parent._last;
  while (child !== null && isReference(child) && child._last !== null) child = child._last;
  return child !== null && isReference(child) ? previousOf(child) : child;
}

/** The first element among `start` and the siblings that `step` leads to. */
export function elementFrom(start: Node | null, step: typeof nextOf): Element | null {
  let node = start;
  while (node !== null && !isElement(node)) node = step(node);
  return node;
}

export function childElementsOf(parent: Node): Element[] {
  const elements = [];
  for (let child = firstOf(parent); child !== null; child = nextOf(child))
    if (isElement(child)) elements.push(child);
  return elements;
}
