import type * as dom from '../../generated/typescript/index.js';
import { createEvent } from '../events/create-event.js';
import type { Event } from '../events/event.js';
import { MutationAudience } from '../events/mutation-audience.js';
import { asNamespace, asString } from './arguments.js';
import { Attr } from './attr.js';
import { applyDefaults } from './attribute-defaults.js';
import { type AttributeSlots, NO_ATTRIBUTES } from './attribute-slots.js';
import { CDATASection } from './cdata-section.js';
import type { ChunkedList } from './chunked-list.js';
import { Comment } from './comment.js';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENTITY_REFERENCE_NODE,
  NOT_SUPPORTED_ERR,
} from './constants.js';
import { cloneChildren, importChildren } from './copy.js';
import { DocumentFragment } from './document-fragment.js';
import type { DocumentType } from './document-type.js';
import { domError } from './dom-exception.js';
import { type DOMImplementation, implementation } from './dom-implementation.js';
import { Element } from './element.js';
import { EntityReference } from './entity-reference.js';
import type { Follower } from './follower.js';
import { IdIndex } from './id-index.js';
import { checkAttributeName, checkElementName, checkName, type Name, NameTable } from './names.js';
import { asNode, Node } from './node.js';
import { ElementList, type NodeList } from './node-list.js';
import { NodeState } from './node-state.js';
import { ProcessingInstruction } from './processing-instruction.js';
import { RecentSearches } from './recent-searches.js';
import { Text } from './text.js';

export class Document extends Node implements dom.Document {
  _first: Node | null = null;
  _last: Node | null = null;
  readonly _writableState: NodeState = new NodeState(this, false);
  readonly _readOnlyState: NodeState = new NodeState(this, true);
  readonly _names = new NameTable();
  /** Whether its XML declaration said `standalone="yes"`. */
  _standalone = false;
  /** The entities that the parser was given apart from the DTD, as the next one will be. */
  _suppliedEntities: ReadonlySet<string> | null = null;
  /** The elements by tag name, in document order. The XML parser leaves it, and the first change drops it. */
  _parsedElements: ReadonlyMap<string, ChunkedList<Element>> | null = null;
  /** The `childNodes` of its character data. */
  _noChildren: NodeList | null = null;
  /** Goes up when an element comes, goes or is renamed. Edits to text leave it alone. */
  _elementVersion = 0;
  /** Goes up when any attribute changes. */
  _attributeVersion = 0;
  /** The searches and indexes that want to hear of each change to the elements. */
  _followers: Follower[] = [];
  /** A bit for each type of mutation event that has to be fired. The audience keeps it up to date. */
  _heardMutations = 0;
  readonly _audience: MutationAudience = new MutationAudience(this);
  readonly _searches: RecentSearches = new RecentSearches();
  #ids: IdIndex | null = null;

  constructor() {
    super();
    this._state = this._writableState;
    this.$wrapper = undefined;
  }

  get nodeType(): number {
    return DOCUMENT_NODE;
  }

  get nodeName(): string {
    return '#document';
  }

  get [Symbol.toStringTag](): string {
    return 'Document';
  }

  override get ownerDocument(): null {
    return null;
  }

  get implementation(): DOMImplementation {
    return implementation;
  }

  get doctype(): DocumentType | null {
    return this._doctype;
  }

  get documentElement(): Element | null {
    return this.#childOfType(ELEMENT_NODE) as Element | null;
  }

  createElement(tagName: string): Element {
    const name = asName(tagName, 'Document.createElement');
    return this.#elementWithDefaults(this._names.plain(this._foldTagName(name)));
  }

  createElementNS(namespaceURI: string | null, qualifiedName: string): Element {
    const member = 'Document.createElementNS';
    return this._createElementNS(asNamespace(namespaceURI, member), asString(qualifiedName, member), member);
  }

  createAttribute(name: string): Attr {
    const folded = this._foldAttributeName(asName(name, 'Document.createAttribute'), null);
    return new Attr(this, this._names.plain(folded), '');
  }

  createAttributeNS(namespaceURI: string | null, qualifiedName: string): Attr {
    const member = 'Document.createAttributeNS';
    const namespace = asNamespace(namespaceURI, member);
    const name = asString(qualifiedName, member);
    checkAttributeName(namespace, name, member);
    return new Attr(this, this._names.namespaced(namespace, name), '');
  }

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this);
  }

  createTextNode(data: string): Text {
    return new Text(this, asString(data, 'Document.createTextNode'));
  }

  createComment(data: string): Comment {
    return new Comment(this, asString(data, 'Document.createComment'));
  }

  createCDATASection(data: string): CDATASection {
    return new CDATASection(this, asString(data, 'Document.createCDATASection'));
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    const member = 'Document.createProcessingInstruction';
    return new ProcessingInstruction(this, asName(target, member), asString(data, member));
  }

  createEntityReference(name: string): EntityReference {
    const reference = new EntityReference(this, asName(name, 'Document.createEntityReference'));
    const entity = this._doctype?._entities.get(reference._name);
    if (entity !== undefined) cloneChildren(entity._built(), reference);
    return reference;
  }

  createEvent(eventType: string): Event {
    return createEvent(eventType);
  }

  importNode(importedNode: Node, deep: boolean): Node {
    const member = 'Document.importNode';
    const type = asNode(importedNode, member).nodeType;
    if (type === DOCUMENT_NODE || type === DOCUMENT_TYPE_NODE) {
      throw domError(NOT_SUPPORTED_ERR, member, `${importedNode._describe()} cannot be imported`);
    }
    const copy = importedNode._import(this);
    if (deep && type !== ATTRIBUTE_NODE && type !== ENTITY_REFERENCE_NODE) importChildren(importedNode, copy);
    return copy;
  }

  getElementsByTagName(tagname: string): NodeList {
    const tagName = asString(tagname, 'Document.getElementsByTagName');
    return new ElementList(this._searches.byTagName(this, tagName));
  }

  getElementsByTagNameNS(namespaceURI: string | null, localName: string): NodeList {
    const member = 'Document.getElementsByTagNameNS';
    return new ElementList(
      this._searches.byNamespace(this, asNamespace(namespaceURI, member), asString(localName, member)),
    );
  }

  getElementById(elementId: string): Element | null {
    return (this.#ids ??= new IdIndex(this)).find(asString(elementId, 'Document.getElementById'));
  }

  get _doctype(): DocumentType | null {
    return this.#childOfType(DOCUMENT_TYPE_NODE) as DocumentType | null;
  }

  _createElementNS(namespaceURI: string | null, qualifiedName: string, member: string): Element {
    checkElementName(namespaceURI, qualifiedName, member);
    return this.#elementWithDefaults(this._names.namespaced(namespaceURI, qualifiedName));
  }

  /** Called just after a subtree with elements is linked, and just before one is unlinked. */
  _elementsChanged(subtree: Node, inserted: boolean): void {
    if (this._followers.length > 0) {
      this._followers = this._followers.filter((search) => search.follow(subtree, inserted));
    }
    this._parsedElements = null;
    this._elementVersion++;
  }

  _attributesChanged(element: Element): void {
    if (this._followers.length > 0)
      this._followers = this._followers.filter((search) => search.reconsider(element));
    this._attributeVersion++;
  }

  override _describe(): string {
    const root = this.documentElement;
    return root === null ? super._describe() : `${super._describe()} <${root.tagName}>`;
  }

  // What another kind of document overrides.

  /** An empty document of the same kind. */
  _clone(_document: Document): Document {
    const clone = new Document();
    clone._standalone = this._standalone;
    clone._suppliedEntities = this._suppliedEntities;
    return clone;
  }

  _newElement(name: Name, attributes: AttributeSlots): Element {
    return new Element(this, name, attributes);
  }

  /** The stored form of a tag name that a caller gave. */
  _foldTagName(name: string): string {
    return name;
  }

  /** As `_foldTagName`. The owner is null for an Attr that has none. */
  _foldAttributeName(name: string, _owner: Element | null): string {
    return name;
  }

  /** The names of the element's attributes of type ID. */
  _idAttributesOf(element: Element): readonly string[] {
    return this._doctype?._idAttributes.get(element._name.qualifiedName) ?? [];
  }

  _importTagName(name: Name): Name {
    return name.localName === null ? this._names.plain(this._foldTagName(name.qualifiedName)) : name;
  }

  _importAttributeName(name: Name, owner: Element | null): Name {
    return name.localName === null
      ? this._names.plain(this._foldAttributeName(name.qualifiedName, owner))
      : name;
  }

  #elementWithDefaults(name: Name): Element {
    const element = this._newElement(name, NO_ATTRIBUTES);
    applyDefaults(element);
    return element;
  }

  #childOfType(type: number): Node | null {
    let child = this._first;
    while (child !== null && child.nodeType !== type) child = child._next;
    return child;
  }
}

function asName(value: unknown, member: string): string {
  const name = asString(value, member);
  checkName(name, member);
  return name;
}
