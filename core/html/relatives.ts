// Finds an element's neighbours by their class.
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import type { ElementClass } from './reflect.js';

export function ancestorOf<T extends Element>(node: Node, Class: ElementClass<T>): T | null {
  let ancestor = node._parent;
  while (ancestor !== null && !(ancestor instanceof Class)) ancestor = ancestor._parent;
  return ancestor;
}

export function findChild(parent: Node, test: (child: Node) => boolean): Node | null {
  let child = parent._first;
  while (child !== null && !test(child)) child = child._next;
  return child;
}
