// Every change to an element's set of attributes.
import { announceAttribute, announceSubtree } from '../events/mutation-events.js';
import { Attr } from './attr.js';
import { defaultFor } from './attribute-defaults.js';
import {
  addSlot,
  attrAt,
  attrOrNull,
  nameAt,
  positionInNamespace,
  positionOfName,
  removeSlot,
  renameSlot,
  setSlotValue,
} from './attribute-slots.js';
import { ADDITION, INUSE_ATTRIBUTE_ERR, REMOVAL } from './constants.js';
import { domError } from './dom-exception.js';
import type { Element } from './element.js';
import { checkSameDocument, checkWritable } from './hierarchy.js';
import { isHeard } from './mutation.js';
import { localKey, type Name } from './names.js';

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
  checkSameDocument(element, attr, member);
  if (attr._owner === element) return attr;
  if (attr._owner !== null) {
    throw domError(
      INUSE_ATTRIBUTE_ERR,
      member,
      `${attr._describe()} belongs to another element; clone or remove it first`,
    );
  }
  const name = attr._name;
  const at = byNamespace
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

/** Removes an attribute. Its default, if it has one, takes its place. */
export function removeAttributeAt(element: Element, at: number): void {
  const slots = element._attributes;
  const name = nameAt(slots, at);
  const removed = slots[at + 1] instanceof Attr || isHeard(element) ? attrAt(element, at) : null;
  removed?._release();
  const restored = defaultFor(element, name);
  if (restored === null) {
    removeSlot(element, at);
  } else {
    renameSlot(element, at, restored[0]);
    setSlotValue(element, at, restored[1]);
  }
  changed(element, name, removed, restored !== null && isHeard(element) ? attrAt(element, at) : null);
}

function changed(element: Element, name: Name, removed: Attr | null, added: Attr | null): void {
  element._noteAttribute(name);
  if (!isHeard(element)) return;
  if (removed !== null) announceAttribute(element, removed, REMOVAL, removed.value, null);
  if (added !== null) announceAttribute(element, added, ADDITION, null, added.value);
  announceSubtree(element);
}
