import type * as dom from '../../generated/typescript/index.js';
import { elementsByClassNames, elementsByNamespace, elementsByTagName } from '../lists/recent-searches.js';
import {
  addAttribute,
  attachAttr,
  declareId,
  positionOfOwn,
  removeAttributeAt,
  setValueAt,
} from '../mutation/attribute-mutation.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { insertAll } from '../mutation/insertion.js';
import { replaceChild } from '../mutation/mutation.js';
import { closest, matches } from '../selectors/select.js';
import { asNamespace, asOptionalString, asString, asText, type Printable } from '../tree/arguments.js';
import { applyDefaults } from '../tree/attribute-defaults.js';
import {
  addSlot,
  type AttributeSlots,
  copyOfSlots,
  findByName,
  findByNamespace,
  isSpecifiedAt,
  nameAt,
  NO_ATTRIBUTES,
  positionInNamespace,
  positionOfAttr,
  positionOfName,
  renameSlot,
  setSlotValue,
  valueAt,
} from '../tree/attribute-slots.js';
import { DOCUMENT_NODE, ELEMENT_NODE, NO_MODIFICATION_ALLOWED_ERR } from '../tree/constants.js';
import { quote, summarize } from '../tree/describe.js';
import {
  checkAttributeName,
  checkElementName,
  checkName,
  localKey,
  localNameOf,
  type Name,
  withPrefix,
} from '../tree/names.js';
import { firstState } from '../tree/node-state.js';
import { childrenOf } from '../tree/traversal.js';
import type { AttributeDeclaration } from '../xml/dtd/declarations.js';
import { asAttr, Attr, attrOrNull } from './attr.js';
import type { HTMLCollection } from './collection.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';
import { domError } from './dom-exception.js';
import type { NamedNodeMap } from './named-node-map.js';
import type { Node } from './node.js';
import type { NodeList } from './node-list.js';
import { TypeInfo } from './type-info.js';

export class Element extends ContentNode implements dom.Element {
  _name: Name;
  _attributes: AttributeSlots;

  /** The element keeps `attributes`. */
  constructor(document: Document, name: Name, attributes: AttributeSlots = NO_ATTRIBUTES) {
    super();
    this._state = firstState(this, document);
    this.$wrapper = undefined;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._first = null;
    this._last = null;
    this._name = name;
    this._attributes = attributes;
  }

  get nodeType(): number {
    return ELEMENT_NODE;
  }

  get nodeName(): string {
    return this._name.qualifiedName;
  }
  set nodeName(value: string) {
    assignName(this, this.namespaceURI, value, 'Node.nodeName');
  }

  get [Symbol.toStringTag](): string {
    return 'Element';
  }

  get tagName(): string {
    return this._name.qualifiedName;
  }
  set tagName(value: string) {
    assignName(this, this.namespaceURI, value, 'Element.tagName');
  }

  override get namespaceURI(): string | null {
    return this._name.namespaceURI;
  }
  override set namespaceURI(value: string | null) {
    assignName(this, value, this.tagName, 'Node.namespaceURI');
  }

  override get localName(): string | null {
    return localNameOf(this);
  }
  override set localName(value: string) {
    assignName(
      this,
      this.namespaceURI,
      this.prefix === null ? value : `${this.prefix}:${value}`,
      'Node.localName',
    );
  }

  override get prefix(): string | null {
    return this._name.prefix;
  }
  override set prefix(value: string | null) {
    const member = 'Node.prefix';
    const prefix = asOptionalString(value, member) || null;
    checkWritable(this, member);
    if (prefix === this._name.prefix) return;
    const qualifiedName = withPrefix(this._name, prefix, member);
    checkElementName(this.namespaceURI, qualifiedName, member);
    this._rename(this._state.document._names.namespaced(this.namespaceURI, qualifiedName));
  }

  get schemaTypeInfo(): TypeInfo {
    return new TypeInfo(null);
  }

  get innerHTML(): string {
    return this._state.document._rules.markupIn(this);
  }
  set innerHTML(value: string | null) {
    const member = 'Element.innerHTML';
    insertAll(
      this,
      [this._state.document._parseContent(this, asOptionalString(value, member) ?? '', member)],
      null,
      childrenOf(this),
      member,
    );
  }

  get outerHTML(): string {
    return this.toString();
  }
  set outerHTML(value: string | null) {
    const member = 'Element.outerHTML';
    const markup = asOptionalString(value, member) ?? '';
    const parent = this._parent;
    if (parent?.nodeType === DOCUMENT_NODE)
      throw domError(NO_MODIFICATION_ALLOWED_ERR, member, 'the root element cannot be replaced by markup');
    if (parent !== null)
      replaceChild(parent, this._state.document._parseContent(parent, markup, member), this, member);
  }

  override get attributes(): NamedNodeMap<Attr> {
    return (
      this._state.attributeMap ??
      (this._ownState().attributeMap = this._state.document._rules.attributeMap(this))
    );
  }

  override hasAttributes(): boolean {
    return this._attributes.length > 0;
  }

  hasAttribute(name: string): boolean {
    return findByName(this, name, 'Element.hasAttribute') >= 0;
  }

  hasAttributeNS(namespaceURI: string | null, localName: string): boolean {
    return findByNamespace(this, namespaceURI, localName, 'Element.hasAttributeNS') >= 0;
  }

  getAttribute(name: string): string {
    const at = findByName(this, name, 'Element.getAttribute');
    return at < 0 ? (this._state.document._rules.missingAttribute as string) : valueAt(this._attributes, at);
  }

  getAttributeNS(namespaceURI: string | null, localName: string): string {
    const at = findByNamespace(this, namespaceURI, localName, 'Element.getAttributeNS');
    return at < 0 ? (this._state.document._rules.missingAttribute as string) : valueAt(this._attributes, at);
  }

  getAttributeNames(): string[] {
    const slots = this._attributes;
    return Array.from({ length: slots.length / 2 }, (_, index) => nameAt(slots, index * 2).qualifiedName);
  }

  getQualifiedName(): string {
    return this._name.qualifiedName;
  }

  getAttributeNode(name: string): Attr | null {
    return attrOrNull(this, findByName(this, name, 'Element.getAttributeNode'));
  }

  getAttributeNodeNS(namespaceURI: string | null, localName: string): Attr | null {
    return attrOrNull(this, findByNamespace(this, namespaceURI, localName, 'Element.getAttributeNodeNS'));
  }

  setAttribute(name: string, value: Printable): void {
    const member = 'Element.setAttribute';
    const given = asString(name, member);
    const text = asText(this, value, member);
    checkWritable(this, member);
    const at = findByName(this, given, member);
    if (at >= 0) return setValueAt(this, at, text);
    const document = this._state.document;
    if (document._rules.checksNames) checkName(given, member);
    addAttribute(this, document._names.plain(document._foldAttributeName(given, this)), text);
  }

  setAttributeNS(namespaceURI: string | null, qualifiedName: string, value: Printable): void {
    const member = 'Element.setAttributeNS';
    const namespace = asNamespace(namespaceURI, member);
    const given = asString(qualifiedName, member);
    const text = asText(this, value, member);
    checkWritable(this, member);
    checkAttributeName(namespace, given, member);
    const name = this._state.document._names.namespaced(namespace, given);
    const at = positionInNamespace(this, namespace, localKey(name));
    if (at < 0) return addAttribute(this, name, text);
    if (this._state.document._rules.ignoresAttributePrefixes) return setValueAt(this, at, text);
    const current = this._attributes[at + 1];
    if (current instanceof Attr) current._name = name;
    renameSlot(this, at, name);
    setValueAt(this, at, text);
  }

  setAttributeNode(newAttr: Attr): Attr | null {
    const member = 'Element.setAttributeNode';
    return attachAttr(this, asAttr(newAttr, member), false, member);
  }

  setAttributeNodeNS(newAttr: Attr): Attr | null {
    const member = 'Element.setAttributeNodeNS';
    return attachAttr(this, asAttr(newAttr, member), true, member);
  }

  removeAttribute(name: string): void {
    const member = 'Element.removeAttribute';
    const at = findByName(this, name, member);
    checkWritable(this, member);
    if (at >= 0) removeAttributeAt(this, at);
  }

  removeAttributeNS(namespaceURI: string | null, localName: string): void {
    const member = 'Element.removeAttributeNS';
    const at = findByNamespace(this, namespaceURI, localName, member);
    checkWritable(this, member);
    if (at >= 0) removeAttributeAt(this, at);
  }

  removeAttributeNode(oldAttr: Attr): Attr {
    const member = 'Element.removeAttributeNode';
    removeAttributeAt(this, positionOfOwn(this, oldAttr, member));
    return oldAttr;
  }

  setIdAttribute(name: string, isId: boolean): void {
    const member = 'Element.setIdAttribute';
    declareId(this, findByName(this, name, member), name, isId, member);
  }

  setIdAttributeNS(namespaceURI: string | null, localName: string, isId: boolean): void {
    const member = 'Element.setIdAttributeNS';
    declareId(this, findByNamespace(this, namespaceURI, localName, member), localName, isId, member);
  }

  setIdAttributeNode(idAttr: Attr, isId: boolean): void {
    const member = 'Element.setIdAttributeNode';
    declareId(this, positionOfOwn(this, idAttr, member), idAttr.name, isId, member);
  }

  getElementsByTagName(name: string): NodeList<Element> {
    return elementsByTagName(this, name, 'Element.getElementsByTagName');
  }

  getElementsByTagNameNS(namespaceURI: string | null, localName: string): NodeList<Element> {
    return elementsByNamespace(this, namespaceURI, localName, 'Element.getElementsByTagNameNS');
  }

  getElementsByClassName(classNames: string): HTMLCollection {
    return elementsByClassNames(this, classNames, 'Element.getElementsByClassName');
  }

  matches(selectors: string): boolean {
    return matches(this, selectors);
  }

  closest(selectors: string): Element | null {
    return closest(this, selectors);
  }

  /** What the DTD says of an attribute of this element. */
  _declarationOf(attribute: Name): AttributeDeclaration | undefined {
    return this._state.document._doctype?._dtd?.attributes.get(this.tagName)?.get(attribute.qualifiedName);
  }

  _rename(name: Name): void {
    const { document } = this._state;
    // To a live list, one element goes and another comes.
    document._elementsChanged(this, false);
    this._name = name;
    document._elementsChanged(this, true);
  }

  /** Called after an attribute is added, changed or removed, and before any event. Subclasses may extend it. */
  _noteAttribute(_name: Name): void {
    this._state.document._attributesChanged(this);
  }

  _renameAttr(attr: Attr, name: Name): void {
    renameSlot(this, positionOfAttr(this, attr), name);
    this._noteAttribute(name);
  }

  override _forEachAttr(visit: (attr: Node) => void): void {
    const slots = this._attributes;
    for (let at = 1; at < slots.length; at += 2) {
      const value = slots[at];
      if (value instanceof Attr) visit(value);
    }
  }

  /** A subclass with state of its own extends this to copy it. */
  _clone(document: Document): Element {
    const slots = this._attributes;
    const clone = document._newElement(this._name, copyOfSlots(slots));
    for (let at = 0; at < slots.length; at += 2) {
      const value = slots[at + 1];
      if (typeof value === 'string' || !(value instanceof Attr)) continue;
      const attr = value._clone(document);
      attr._owner = clone;
      attr._specified = value._specified;
      attr._isDeclaredId = value._isDeclaredId;
      setSlotValue(clone, at, attr);
    }
    return clone;
  }

  override _import(document: Document): Element {
    const copy = document._newElement(document._importTagName(this._name), NO_ATTRIBUTES);
    const slots = this._attributes;
    let hasFolded = false;
    for (let at = 0; at < slots.length; at += 2) {
      if (!isSpecifiedAt(slots, at)) continue;
      const name = document._importAttributeName(nameAt(slots, at), copy);
      // Folding case can make two names one, and then the first wins.
      hasFolded ||= name.qualifiedName !== nameAt(slots, at).qualifiedName;
      if (hasFolded && positionOfName(copy, name.qualifiedName) >= 0) continue;
      const value = slots[at + 1];
      const attr = value instanceof Attr ? value._import(document) : null;
      if (attr !== null) {
        attr._name = name;
        attr._owner = copy;
      }
      addSlot(copy, name, attr ?? valueAt(slots, at));
    }
    applyDefaults(copy);
    return copy;
  }

  override _describe(): string {
    const slots = this._attributes;
    const attributes = summarize(
      slots.length / 2,
      4,
      (index) => `${nameAt(slots, index * 2).qualifiedName}=${quote(valueAt(slots, index * 2))}`,
    );
    return `${this[Symbol.toStringTag]} <${[this.tagName, ...attributes].join(' ')}>`;
  }
}

function assignName(element: Element, namespaceURI: unknown, qualifiedName: unknown, member: string): void {
  const { _rules: rules, _names: names } = element._state.document;
  if (!rules.hasWritableNames) throw new TypeError(`${member} is read-only; use document.renameNode.`);
  checkWritable(element, member);
  element._rename(names.namespaced(asNamespace(namespaceURI, member), asString(qualifiedName, member)));
}
