// How an element stores its attributes. A position, `at`, is the index of a name in the slots, or -1.
import type { Attr } from '../interfaces/attr.js';
import type { Element } from '../interfaces/element.js';
import { asNamespace, asText } from './arguments.js';
import type { AttributeDefault } from './attribute-defaults.js';
import { AttributeIndex } from './attribute-index.js';
import { localKey, type Name } from './names.js';

/** A string, until someone asks for the Attr node. A default from the DTD stands for itself. */
export type AttributeValue = string | Attr | AttributeDefault;

/**
 * Names and values in turn: `[name, value, name, value]`. A short array is never changed, only replaced,
 * so that elements with the same attributes can share it. Only this file writes to one.
 */
export type AttributeSlots = (Name | AttributeValue)[];

export const NO_ATTRIBUTES: AttributeSlots = [];

/** Up to this many attributes, the slots count as short. */
const MOST_SHARED = 8;
/** Up to this many attributes, a scan is quicker than an index. */
const MOST_SCANNED = 32;
/** Past this many, the last attribute fills the place of a removed one, so that removal takes constant time. */
const MOST_SHIFTED = 1000;

export function nameAt(slots: AttributeSlots, at: number): Name {
  return slots[at] as Name;
}

export function valueAt(slots: AttributeSlots, at: number): string {
  const value = slots[at + 1] as AttributeValue;
  return typeof value === 'string' ? value : value.value;
}

export function isSpecifiedAt(slots: AttributeSlots, at: number): boolean {
  const value = slots[at + 1] as AttributeValue;
  return typeof value === 'string' || value.specified;
}

export function positionOfName(element: Element, qualifiedName: string): number {
  const slots = element._attributes;
  if (slots.length > MOST_SCANNED * 2) return indexOf(element).byName(qualifiedName);
  for (let at = 0; at < slots.length; at += 2)
    if (nameAt(slots, at).qualifiedName === qualifiedName) return at;
  return -1;
}

/** The value of the attribute with this stored name. Unlike `getAttribute`, it tells an absent one from an empty one. */
export function attributeOf(element: Element, qualifiedName: string): string | null {
  const at = positionOfName(element, qualifiedName);
  return at < 0 ? null : valueAt(element._attributes, at);
}

export function hasAttribute(element: Element, qualifiedName: string): boolean {
  return positionOfName(element, qualifiedName) >= 0;
}

export function positionInNamespace(
  element: Element,
  namespaceURI: string | null,
  localName: string,
): number {
  const slots = element._attributes;
  if (slots.length > MOST_SCANNED * 2) return indexOf(element).byNamespace(namespaceURI, localName);
  for (let at = 0; at < slots.length; at += 2) {
    const name = nameAt(slots, at);
    if (localKey(name) === localName && name.namespaceURI === namespaceURI) return at;
  }
  return -1;
}

/** The position of one of the element's own Attr nodes. */
export function positionOfAttr(element: Element, attr: Attr): number {
  const slots = element._attributes;
  const at = positionInNamespace(element, attr._name.namespaceURI, localKey(attr._name));
  return slots[at + 1] === attr ? at : slots.indexOf(attr) - 1;
}

/** As `positionOfName`, for a caller's argument: it is checked, and its case is folded if the document does so. */
export function findByName(element: Element, name: unknown, member: string): number {
  const given = asText(element, name, member);
  const at = positionOfName(element, given);
  if (at >= 0) return at;
  const folded = element._state.document._foldAttributeName(given, null);
  return folded === given ? -1 : positionOfName(element, folded);
}

export function findByNamespace(
  element: Element,
  namespaceURI: unknown,
  localName: unknown,
  member: string,
): number {
  return positionInNamespace(element, asNamespace(namespaceURI, member), asText(element, localName, member));
}

function indexOf(element: Element): AttributeIndex {
  return (element._ownState().attributeIndex ??= new AttributeIndex(element._attributes));
}

/** Slots with the same content for another element. Any Attr in them is still that of the first. */
export function copyOfSlots(slots: AttributeSlots): AttributeSlots {
  return slots.length <= MOST_SHARED * 2 ? slots : slots.slice();
}

function writableSlots(element: Element): AttributeSlots {
  const slots = element._attributes;
  return slots.length <= MOST_SHARED * 2 ? (element._attributes = slots.slice()) : slots;
}

export function setSlotValue(element: Element, at: number, value: AttributeValue): void {
  writableSlots(element)[at + 1] = value;
}

export function addSlot(element: Element, name: Name, value: AttributeValue): number {
  const at = element._attributes.length;
  if (at === 0) element._attributes = [name, value];
  else writableSlots(element).push(name, value);
  element._state.attributeIndex?.add(name, at);
  return at;
}

export function renameSlot(element: Element, at: number, name: Name): void {
  if (element._attributes[at] === name) return;
  const slots = writableSlots(element);
  const index = element._state.attributeIndex;
  index?.remove(nameAt(slots, at));
  slots[at] = name;
  index?.add(name, at);
}

export function removeSlot(element: Element, at: number): void {
  const slots = writableSlots(element);
  const index = element._state.attributeIndex;
  const last = slots.length - 2;
  if (last < MOST_SHIFTED * 2) {
    slots.splice(at, 2);
    if (index !== null) element._state.attributeIndex = null;
    return;
  }
  index?.remove(nameAt(slots, last));
  if (at !== last) {
    renameSlot(element, at, nameAt(slots, last));
    slots[at + 1] = slots[last + 1];
  }
  slots.length = last;
}
