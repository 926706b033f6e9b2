import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { addSlot, attributeOf, positionInNamespace, positionOfName } from './attribute-slots.js';
import { ELEMENT_NODE } from './constants.js';
import { localKey, localPartOf, type Name, prefixOf, XML_NAMESPACE, XMLNS_NAMESPACE } from './names.js';

/** An attribute's default from the DTD. Every element that has the attribute by default shares the record. */
export interface AttributeDefault {
  readonly value: string;
  readonly specified: false;
  /** Whether it comes from a file that a parser may leave unread. */
  readonly isExternal: boolean;
}

export function attributeDefault(value: string, isExternal = false): AttributeDefault {
  return { value, specified: false, isExternal };
}

function defaultsOf(element: Element): Map<string, AttributeDefault> | undefined {
  return element._state.document._doctype?._attributeDefaults.get(element._name.qualifiedName);
}

/** Gives a new element the default attributes that it lacks. */
export function applyDefaults(element: Element): void {
  const defaults = defaultsOf(element);
  if (defaults === undefined) return;
  for (const [qualifiedName, value] of defaults) {
    if (positionOfName(element, qualifiedName) >= 0) continue;
    const name = nameOfDefault(element, qualifiedName);
    if (positionInNamespace(element, name.namespaceURI, localKey(name)) < 0) addSlot(element, name, value);
  }
}

/** The attribute that appears when `removed` goes, if any. */
export function defaultFor(element: Element, removed: Name): [Name, AttributeDefault] | null {
  const defaults = defaultsOf(element);
  if (defaults === undefined) return null;
  const declared = defaults.get(removed.qualifiedName);
  if (declared !== undefined) return [removed, declared];
  if (removed.namespaceURI === null) return null;

  // The prefix may have been changed since, and the default comes back with the one that the DTD gave it.
  for (const [qualifiedName, value] of defaults) {
    if (localPartOf(qualifiedName) !== removed.localName) continue;
    const name = nameOfDefault(element, qualifiedName);
    if (name.namespaceURI === removed.namespaceURI) return [name, value];
  }
  return null;
}

/** A DTD knows no namespaces. A default gets a Level 1 name if its element has one or its prefix is unbound. */
function nameOfDefault(element: Element, qualifiedName: string): Name {
  const names = element._state.document._names;
  if (element._name.localName === null) return names.plain(qualifiedName);
  const prefix = prefixOf(qualifiedName);
  if ((prefix ?? qualifiedName) === 'xmlns') return names.namespaced(XMLNS_NAMESPACE, qualifiedName);
  if (prefix === null) return names.namespaced(null, qualifiedName);
  const namespaceURI = prefix === 'xml' ? XML_NAMESPACE : boundNamespace(element, prefix);
  return namespaceURI ? names.namespaced(namespaceURI, qualifiedName) : names.plain(qualifiedName);
}

function boundNamespace(start: Element, prefix: string): string | null {
  const declaration = `xmlns:${prefix}`;
  for (let node: Node | null = start; node !== null; node = node._parent) {
    if (node.nodeType !== ELEMENT_NODE) continue;
    const element = node as Element;
    if (element._name.prefix === prefix) return element._name.namespaceURI;
    const declared = attributeOf(element, declaration);
    if (declared !== null) return declared;
  }
  return defaultsOf(start)?.get(declaration)?.value ?? null;
}
