import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import { INVALID_CHARACTER_ERR, NAMESPACE_ERR } from './constants.js';
import { quote } from './describe.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** The name of an element or attribute. Records never change, so nodes and even documents share them. */
export interface Name {
  readonly qualifiedName: string;
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  /** Null for a Level 1 name. */
  readonly localName: string | null;
}

/** Interns one document's names. It checks nothing. */
export class NameTable {
  readonly #plain = new Map<string, Name>();
  readonly #byNamespace = new Map<string | null, Map<string, Name>>();

  /** A Level 1 name, in which a colon means nothing (Level 3 Core, 1.3.3). */
  plain(qualifiedName: string): Name {
    let name = this.#plain.get(qualifiedName);
    if (name === undefined) {
      name = { qualifiedName, namespaceURI: null, prefix: null, localName: null };
      this.#plain.set(qualifiedName, name);
    }
    return name;
  }

  namespaced(namespaceURI: string | null, qualifiedName: string): Name {
    let names = this.#byNamespace.get(namespaceURI);
    if (names === undefined) this.#byNamespace.set(namespaceURI, (names = new Map()));
    let name = names.get(qualifiedName);
    if (name === undefined) {
      name = {
        qualifiedName,
        namespaceURI,
        prefix: prefixOf(qualifiedName),
        localName: localPartOf(qualifiedName),
      };
      names.set(qualifiedName, name);
    }
    return name;
  }
}

export function prefixOf(qualifiedName: string): string | null {
  const colon = qualifiedName.indexOf(':');
  return colon < 0 ? null : qualifiedName.slice(0, colon);
}

export function localPartOf(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.indexOf(':') + 1);
}

/** The name of the attribute that declares a prefix. The default namespace has the empty one. */
export function declarationOf(prefix: string): string {
  return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
}

/** The prefix that an attribute of this name declares, or null if it is no declaration. */
export function declaredPrefix({ qualifiedName }: Pick<Name, 'qualifiedName'>): string | null {
  if (qualifiedName === 'xmlns') return '';
  return qualifiedName.startsWith('xmlns:') ? localPartOf(qualifiedName) : null;
}

/** What the namespace methods match: they take a Level 1 name as a local name in no namespace. */
export function localKey(name: Name): string {
  return name.localName ?? name.qualifiedName;
}

export function localNameOf({ _name: name, _state: state }: Node & { _name: Name }): string | null {
  return name.localName ?? (state.document._rules.givesLocalNames ? name.qualifiedName : null);
}

// Name of XML 1.0, fifth edition, 2.3. The second pattern is compiled only if a name is not ASCII.
const ASCII_NAME = /^[A-Za-z_:][\w:.-]*$/;
const NAME =
  /^(?![\u0300-\u036f\d.\xb7\u203f\u2040-])[\w:.\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}-]+$/u;

export function isXmlName(text: string): boolean {
  return ASCII_NAME.test(text) || NAME.test(text);
}

export function checkName(name: string, member: string): void {
  if (!isXmlName(name)) throw domError(INVALID_CHARACTER_ERR, member, `${quote(name)} is not an XML name`);
}

export const isQualifiedName = (text: string): boolean => isXmlName(text) && hasSoundColons(text);

function hasSoundColons(name: string): boolean {
  const colon = name.indexOf(':');
  return colon < 0 || (colon > 0 && colon === name.lastIndexOf(':') && isXmlName(name.slice(colon + 1)));
}

export function checkQualifiedName(name: string, member: string): void {
  checkName(name, member);
  if (!hasSoundColons(name)) throw malformed(name, member);
}

const malformed = (name: string, member: string) =>
  domError(NAMESPACE_ERR, member, `${quote(name)} does not have the form prefix:localName`);

/** Level 2 Core, the NAMESPACE_ERR of Document.createElementNS and createAttributeNS. */
export function checkElementName(namespaceURI: string | null, name: string, member: string): void {
  checkQualifiedName(name, member);
  if (namespaceURI === null && name.includes(':')) {
    throw domError(NAMESPACE_ERR, member, `${quote(name)} has a prefix, so it needs a namespace`);
  }
  if (name.startsWith('xml:')) checkReserved(namespaceURI, XML_NAMESPACE, name, member);
}

export function checkAttributeName(namespaceURI: string | null, name: string, member: string): void {
  checkElementName(namespaceURI, name, member);
  if (name === 'xmlns' || name.startsWith('xmlns:'))
    checkReserved(namespaceURI, XMLNS_NAMESPACE, name, member);
}

/** Level 3 holds elements to the rules of attributes, and keeps the xmlns namespace for declarations. */
export function checkNewName(namespaceURI: string | null, name: string, member: string): void {
  if (name.indexOf(':') !== name.lastIndexOf(':')) throw malformed(name, member);
  checkAttributeName(namespaceURI, name, member);
  if (namespaceURI === XMLNS_NAMESPACE && (prefixOf(name) ?? name) !== 'xmlns')
    throw domError(NAMESPACE_ERR, member, `${quote(name)} cannot be in the namespace ${XMLNS_NAMESPACE}`);
}

function checkReserved(namespaceURI: string | null, required: string, name: string, member: string): void {
  if (namespaceURI !== required) {
    throw domError(NAMESPACE_ERR, member, `${quote(name)} must be in the namespace ${required}`);
  }
}

/** The qualified name that `name` has with another prefix, for the caller to check as a whole. */
export function withPrefix(name: Name, prefix: string | null, member: string): string {
  if (prefix === null) return localKey(name);
  checkName(prefix, member);
  if (name.namespaceURI === null) {
    throw domError(
      NAMESPACE_ERR,
      member,
      `${quote(name.qualifiedName)} has no namespace, so it takes no prefix`,
    );
  }
  return `${prefix}:${name.localName}`;
}
