// Content attributes by their stored, lower-case names.
import { positionOfName, valueAt } from '../tree/attribute-slots.js';
import type { Element } from '../tree/element.js';

/** Unlike `getAttribute`, this tells an absent attribute from an empty one. */
export function attributeOf(element: Element, name: string): string | null {
  const at = positionOfName(element, name);
  return at < 0 ? null : valueAt(element._attributes, at);
}

export function hasAttribute(element: Element, name: string): boolean {
  return positionOfName(element, name) >= 0;
}
