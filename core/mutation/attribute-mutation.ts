// Every change to an element's set of attributes.
import { announceAttribute, announceSubtree } from '../events/mutation-events.js';
import { asAttr, Attr, attrAt, attrOrNull } from '../interfaces/attr.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import { applyDefaults, defaultFor } from '../tree/attribute-defaults.js';
import {
  addSlot,
  isSpecifiedAt,
  nameAt,
  positionInNamespace,
  positionOfAttr,
  positionOfName,
  removeSlot,
  renameSlot,
  setSlotValue,
} from '../tree/attribute-slots.js';
import { ADDITION, INUSE_ATTRIBUTE_ERR, NOT_FOUND_ERR, REMOVAL } from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { localKey, type Name } from '../tree/names.js';
import { checkSameDocument, checkWritable } from './hierarchy.js';
import { isHeard } from './mutation.js';

export function addAttribute(element: Element, name: Name, value: string): void {
  const at = addSlot(element, name, value);
  changed(element, name, null, isHeard(element) ? attrAt(element, at) : null);
}

export function setValueAt(element: Element, at: number, value: string): void {
  const slots = element._attributes;
  if (slots[at + 1] instanceof Attr || isHeard(element)) return attrAt(element, at)._setValue(value);
  setSlotValue(element, at, value);
  element._noteAttribute(nameAt(slots, at));
}

/** Returns the attribute that `attr` replaces. */
export function attachAttr(element: Element, attr: Attr, byNamespace: boolean, member: string): Attr | null {
  checkWritable(element, member);
  const { document } = element._state;
  const { adoptsOnInsertion, ignoresAttributePrefixes } = document._rules;
  if (!adoptsOnInsertion) checkSameDocument(element, attr, member);
  if (attr._owner === element) return attr;
  if (attr._owner !== null) {
    throw domError(
      INUSE_ATTRIBUTE_ERR,
      member,
      `${attr._describe()} belongs to another element; clone or remove it first`,
    );
  }
  if (attr._state.document !== document) document.adoptNode(attr);
  const name = attr._name;
  const at =
    byNamespace || ignoresAttributePrefixes
      ? positionInNamespace(element, name.namespaceURI, localKey(name))
      : positionOfName(element, name.qualifiedName);
  const replaced = attrOrNull(element, at);
  if (replaced === null) {
    addSlot(element, name, attr);
  } else {
    replaced._release();
    renameSlot(element, at, name);
    setSlotValue(element, at, attr);
  }
  attr._owner = element;
  changed(element, name, replaced, attr);
  return replaced;
}

/** Removes an attribute. Its default, if it has one, takes its place (Level 3 Core, Element.removeAttribute). */
export function removeAttributeAt(element: Element, at: number, restoresDefault = true): void {
  const slots = element._attributes;
  const name = nameAt(slots, at);
  const removed = slots[at + 1] instanceof Attr || isHeard(element) ? attrAt(element, at) : null;
  removed?._release();
  const restored = restoresDefault ? defaultFor(element, name) : null;
  if (restored === null) {
    removeSlot(element, at);
  } else {
    renameSlot(element, at, restored[0]);
    setSlotValue(element, at, restored[1]);
  }
  changed(element, name, removed, restored !== null && isHeard(element) ? attrAt(element, at) : null);
}

/** The position of an attribute that a caller wants to change, and that must be the element's. */
export function positionOfOwn(element: Element, given: Attr, member: string): number {
  const attr = asAttr(given, member);
  checkWritable(element, member);
  if (attr._owner === element) return positionOfAttr(element, attr);
  throw domError(NOT_FOUND_ERR, member, `${attr._describe()} is not an attribute of ${element._describe()}`);
}

/** The attribute that a caller wants to change, from the position at which `name` was found. */
export function requiredAttr(element: Element, at: number, name: string, member: string): Attr {
  checkWritable(element, member);
  if (at >= 0) return attrAt(element, at);
  throw domError(NOT_FOUND_ERR, member, `${element._describe()} has no attribute ${quote(String(name))}`);
}

export function declareId(element: Element, at: number, name: string, isId: boolean, member: string): void {
  requiredAttr(element, at, name, member)._isDeclaredId = Boolean(isId);
  element._state.document._attributesChanged(element);
}

/** For an element whose name or document is new. It fires no event (Level 3 Core, Document.adoptNode). */
export function renewDefaults(element: Element): void {
  for (let at = element._attributes.length - 2; at >= 0; at -= 2) {
    if (isSpecifiedAt(element._attributes, at)) continue;
    const value = element._attributes[at + 1];
    if (value instanceof Attr) value._release();
    removeSlot(element, at);
  }
  applyDefaults(element);
  element._state.document._attributesChanged(element);
}

function changed(element: Element, name: Name, removed: Attr | null, added: Attr | null): void {
  element._noteAttribute(name);
  if (!isHeard(element)) return;
  if (removed !== null) announceAttribute(element, removed, REMOVAL, removed.value, null);
  if (added !== null) announceAttribute(element, added, ADDITION, null, added.value);
  announceSubtree(element);
}
