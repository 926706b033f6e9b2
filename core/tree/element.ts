import type * as dom from '../../generated/typescript/index.js';
import { asNamespace, asOptionalString, asString } from './arguments.js';
import { asAttr, Attr } from './attr.js';
import { applyDefaults } from './attribute-defaults.js';
import { AttributeMap } from './attribute-map.js';
import { addAttribute, attachAttr, removeAttributeAt, setValueAt } from './attribute-mutation.js';
import {
  addSlot,
  type AttributeSlots,
  attrOrNull,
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
} from './attribute-slots.js';
import { ELEMENT_NODE, NOT_FOUND_ERR } from './constants.js';
import { ContentNode } from './content-node.js';
import { quote, summarize } from './describe.js';
import type { Document } from './document.js';
import { domError } from './dom-exception.js';
import { checkWritable } from './hierarchy.js';
import type { NamedNodeMap } from './named-node-map.js';
import { checkAttributeName, checkElementName, checkName, localKey, type Name, withPrefix } from './names.js';
import type { Node } from './node.js';
import { ElementList, type NodeList } from './node-list.js';

export class Element extends ContentNode implements dom.Element {
  _name: Name;
  _attributes: AttributeSlots;

  /** The element keeps `attributes`. */
  constructor(document: Document, name: Name, attributes: AttributeSlots = NO_ATTRIBUTES) {
    super();
    this._state = document._writableState;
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

  get [Symbol.toStringTag](): string {
    return 'Element';
  }

  get tagName(): string {
    return this._name.qualifiedName;
  }

  override get namespaceURI(): string | null {
    return this._name.namespaceURI;
  }

  override get localName(): string | null {
    return this._name.localName;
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
    const document = this._state.document;
    // To a live list, one element goes and another comes.
    document._elementsChanged(this, false);
    this._name = document._names.namespaced(this.namespaceURI, qualifiedName);
    document._elementsChanged(this, true);
  }

  override get attributes(): NamedNodeMap {
    return this._state.attributeMap ?? (this._ownState().attributeMap = new AttributeMap(this));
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
    return at < 0 ? '' : valueAt(this._attributes, at);
  }

  getAttributeNS(namespaceURI: string | null, localName: string): string {
    const at = findByNamespace(this, namespaceURI, localName, 'Element.getAttributeNS');
    return at < 0 ? '' : valueAt(this._attributes, at);
  }

  getAttributeNode(name: string): Attr | null {
    return attrOrNull(this, findByName(this, name, 'Element.getAttributeNode'));
  }

  getAttributeNodeNS(namespaceURI: string | null, localName: string): Attr | null {
    return attrOrNull(this, findByNamespace(this, namespaceURI, localName, 'Element.getAttributeNodeNS'));
  }

  setAttribute(name: string, value: string): void {
    const member = 'Element.setAttribute';
    const given = asString(name, member);
    const text = asString(value, member);
    checkWritable(this, member);
    const at = findByName(this, given, member);
    if (at >= 0) return setValueAt(this, at, text);
    checkName(given, member);
    const document = this._state.document;
    addAttribute(this, document._names.plain(document._foldAttributeName(given, this)), text);
  }

  setAttributeNS(namespaceURI: string | null, qualifiedName: string, value: string): void {
    const member = 'Element.setAttributeNS';
    const namespace = asNamespace(namespaceURI, member);
    const given = asString(qualifiedName, member);
    const text = asString(value, member);
    checkWritable(this, member);
    checkAttributeName(namespace, given, member);
    const name = this._state.document._names.namespaced(namespace, given);
    const at = positionInNamespace(this, namespace, localKey(name));
    if (at < 0) return addAttribute(this, name, text);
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
    const attr = asAttr(oldAttr, member);
    checkWritable(this, member);
    if (attr._owner !== this) {
      throw domError(NOT_FOUND_ERR, member, `${attr._describe()} is not an attribute of ${this._describe()}`);
    }
    removeAttributeAt(this, positionOfAttr(this, attr));
    return attr;
  }

  getElementsByTagName(name: string): NodeList {
    return new ElementList(
      this._state.document._searches.byTagName(this, asString(name, 'Element.getElementsByTagName')),
    );
  }

  getElementsByTagNameNS(namespaceURI: string | null, localName: string): NodeList {
    const member = 'Element.getElementsByTagNameNS';
    return new ElementList(
      this._state.document._searches.byNamespace(
        this,
        asNamespace(namespaceURI, member),
        asString(localName, member),
      ),
    );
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
