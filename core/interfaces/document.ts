import type * as dom from '../../generated/typescript/index.js';
import { createEvent } from '../events/create-event.js';
import type { Event } from '../events/event.js';
import { MutationAudience } from '../events/mutation-audience.js';
import { isHtmlName, lowerCase } from '../html/names.js';
import type { ChunkedList } from '../lists/chunked-list.js';
import type { Follower } from '../lists/follower.js';
import { IdIndex } from '../lists/id-index.js';
import {
  elementsByClassNames,
  elementsByNamespace,
  elementsByTagName,
  RecentSearches,
} from '../lists/recent-searches.js';
import { adopt } from '../mutation/adoption.js';
import { cloneChildren, freeze, importChildren } from '../mutation/copy.js';
import { rename } from '../mutation/rename.js';
import { DOMConfiguration } from '../normalization/configuration.js';
import { normalizeDocument } from '../normalization/normalize-document.js';
import { asNamespace, asOptionalString, asString, asText, type Printable } from '../tree/arguments.js';
import { applyDefaults } from '../tree/attribute-defaults.js';
import { type AttributeSlots, NO_ATTRIBUTES } from '../tree/attribute-slots.js';
import { absoluteUrl } from '../tree/base-uri.js';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENTITY_REFERENCE_NODE,
  NODE_IMPORTED,
  NOT_SUPPORTED_ERR,
  XPATH_NAMESPACE_NODE,
} from '../tree/constants.js';
import { describe } from '../tree/describe.js';
import { checkAttributeName, checkElementName, checkName, type Name, NameTable } from '../tree/names.js';
import { NodeState } from '../tree/node-state.js';
import type { Places } from '../tree/places.js';
import { type Rules, W3C_RULES } from '../tree/rules.js';
import { notifyOfCopy } from '../tree/user-data.js';
import { parseXmlFragment } from '../xml/fragment.js';
import { htmlEntity } from '../xml/html-entities.js';
import type { Settings } from '../xml/options.js';
import type { KeptSource } from '../xml/source/kept-source.js';
import { XPathEvaluator, type XPathExpression } from '../xpath/evaluator.js';
import type { XPathResult } from '../xpath/result.js';
import { Attr } from './attr.js';
import { CDATASection } from './cdata-section.js';
import type { HTMLCollection } from './collection.js';
import { Comment } from './comment.js';
import { DocumentFragment } from './document-fragment.js';
import type { DocumentType } from './document-type.js';
import { domError } from './dom-exception.js';
import type { DOMImplementation } from './dom-implementation.js';
import { Element } from './element.js';
import type { Prolog } from './entity.js';
import { EntityReference } from './entity-reference.js';
import { asNode, type Node } from './node.js';
import type { NodeList } from './node-list.js';
import { ParentNode } from './parent-node.js';
import { ProcessingInstruction } from './processing-instruction.js';
import { Text } from './text.js';

export class Document extends ParentNode implements dom.Document {
  _first: Node | null = null;
  _last: Node | null = null;
  readonly _writableState: NodeState = new NodeState(this, false);
  readonly _readOnlyState: NodeState = new NodeState(this, true);
  readonly _names = new NameTable();
  _rules: Rules = W3C_RULES;
  /** Where it came from. */
  _url: string | null = null;
  _prolog: Prolog = { inputEncoding: null, xmlEncoding: null, xmlVersion: null };
  /** Whether its XML declaration said `standalone="yes"`. */
  _standalone = false;
  /** Whether it is a page that browsers show in quirks mode, where classes ignore case. */
  _isQuirky = false;
  /** What the XML parser read it with. */
  _settings: Settings | null = null;
  /** What `keepSource` kept. */
  _source: KeptSource | null = null;
  _places: Places | null = null;
  _config: DOMConfiguration | null = null;
  _hasUserDataHandlers = false;
  _focused: Element | null = null;
  /** The elements by tag name, in document order. The XML parser leaves it, and the first change drops it. */
  _parsedElements: ReadonlyMap<string, ChunkedList<Element>> | null = null;
  /** The `childNodes` of its character data. */
  _noChildren: NodeList | null = null;
  /** Goes up when an element comes, goes or is renamed. Edits to text leave it alone. */
  _elementVersion = 0;
  /** Goes up when any attribute changes. */
  _attributeVersion = 0;
  /** Goes up with each change that the other two versions leave out. */
  _leafVersion = 0;
  /** The searches and indexes that want to hear of each change to the elements. */
  _followers: Follower[] = [];
  /** A bit for each type of mutation event that has to be fired. The audience keeps it up to date. */
  _heardMutations = 0;
  readonly _audience: MutationAudience = new MutationAudience(this);
  readonly _searches: RecentSearches = new RecentSearches();
  #ids: IdIndex | null = null;
  #isStrict = true;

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
    return (this._rules.ownsItself ? this : null) as null;
  }

  get implementation(): DOMImplementation {
    return this._rules.implementation();
  }

  get doctype(): DocumentType | null {
    return this._doctype;
  }

  get documentElement(): Element | null {
    return this.#childOfType(ELEMENT_NODE) as Element | null;
  }

  get documentURI(): string | null {
    return this._url;
  }
  set documentURI(value: string | null) {
    this._url = asOptionalString(value, 'Document.documentURI');
  }

  get inputEncoding(): string | null {
    return this._prolog.inputEncoding;
  }

  get xmlEncoding(): string | null {
    return this._prolog.xmlEncoding;
  }

  get xmlVersion(): string | null {
    return this._isHtml ? null : (this._prolog.xmlVersion ?? '1.0');
  }
  set xmlVersion(value: string | null) {
    const member = 'Document.xmlVersion';
    const xmlVersion = asOptionalString(value, member);
    this.#checkIsXml(member, 'XML declaration');
    if (xmlVersion !== '1.0' && xmlVersion !== '1.1')
      throw domError(NOT_SUPPORTED_ERR, member, `${describe(xmlVersion)} is neither "1.0" nor "1.1"`);
    this._prolog = { ...this._prolog, xmlVersion };
  }

  get xmlStandalone(): boolean {
    return this._standalone;
  }
  set xmlStandalone(value: boolean) {
    this.#checkIsXml('Document.xmlStandalone', 'XML declaration');
    this._standalone = Boolean(value);
  }

  /** The checks are made either way. */
  get strictErrorChecking(): boolean {
    return this.#isStrict;
  }
  set strictErrorChecking(value: boolean) {
    this.#isStrict = Boolean(value);
  }

  get domConfig(): DOMConfiguration {
    return (this._config ??= new DOMConfiguration(this));
  }

  createElement(tagName: string): Element {
    const member = 'Document.createElement';
    const { checksNames, elementNamespace } = this._rules;
    const name = this._foldTagName(checksNames ? asName(tagName, member) : asString(tagName, member));
    return this.#elementWithDefaults(
      elementNamespace === null ? this._names.plain(name) : this._names.namespaced(elementNamespace, name),
    );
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

  createTextNode(data: Printable): Text {
    return new Text(this, asText(this, data, 'Document.createTextNode'));
  }

  createComment(data: string): Comment {
    return new Comment(this, asText(this, data, 'Document.createComment'));
  }

  createCDATASection(data: string): CDATASection {
    this.#checkIsXml('Document.createCDATASection', 'CDATA sections');
    return new CDATASection(this, asText(this, data, 'Document.createCDATASection'));
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    const member = 'Document.createProcessingInstruction';
    this.#checkIsXml(member, 'processing instructions');
    return new ProcessingInstruction(this, asName(target, member), asText(this, data, member));
  }

  createEntityReference(name: string): EntityReference {
    const member = 'Document.createEntityReference';
    this.#checkIsXml(member, 'entity references');
    return this._referenceTo(asName(name, member));
  }

  createEvent(eventType: string): Event {
    return createEvent(eventType);
  }

  importNode<T extends dom.Node>(importedNode: T, deep?: boolean): T {
    const member = 'Document.importNode';
    const source = asNode(importedNode, member);
    const type = source.nodeType;
    const isBoundDoctype = type === DOCUMENT_TYPE_NODE && !this._rules.adoptsOnInsertion;
    if (type === DOCUMENT_NODE || isBoundDoctype || type === XPATH_NAMESPACE_NODE) {
      throw domError(NOT_SUPPORTED_ERR, member, `${source._describe()} cannot be imported`);
    }
    const copy = source._import(this);
    if (deep && type !== ATTRIBUTE_NODE && type !== ENTITY_REFERENCE_NODE) importChildren(source, copy);
    notifyOfCopy(NODE_IMPORTED, source, copy);
    return copy as dom.Node as T;
  }

  adoptNode<T extends dom.Node>(source: T): T {
    const member = 'Document.adoptNode';
    adopt(this, asNode(source, member), member);
    return source;
  }

  renameNode(n: Node, namespaceURI: string | null, qualifiedName: string): Node {
    const member = 'Document.renameNode';
    return rename(
      this,
      asNode(n, member),
      asNamespace(namespaceURI, member),
      asString(qualifiedName, member),
      member,
    );
  }

  normalizeDocument(): void {
    normalizeDocument(this);
  }

  createExpression(expression: string, resolver?: dom.XPathNSResolver | null): XPathExpression {
    return this.#evaluator.createExpression(expression, resolver);
  }

  createNSResolver(nodeResolver: Node): dom.XPathNSResolverObject {
    return this.#evaluator.createNSResolver(nodeResolver);
  }

  evaluate(
    expression: string,
    contextNode: Node,
    resolver?: dom.XPathNSResolver | null,
    type?: number,
    result?: XPathResult | null,
  ): XPathResult {
    return this.#evaluator.evaluate(expression, contextNode, resolver, type, result);
  }

  getElementsByTagName(tagname: string): NodeList<Element> {
    return elementsByTagName(this, tagname, 'Document.getElementsByTagName');
  }

  getElementsByTagNameNS(namespaceURI: string | null, localName: string): NodeList<Element> {
    return elementsByNamespace(this, namespaceURI, localName, 'Document.getElementsByTagNameNS');
  }

  getElementsByClassName(classNames: string): HTMLCollection {
    return elementsByClassNames(this, classNames, 'Document.getElementsByClassName');
  }

  getElementById(elementId: string): Element | null {
    return (this.#ids ??= new IdIndex(this)).find(asText(this, elementId, 'Document.getElementById'));
  }

  get _doctype(): DocumentType | null {
    return this.#childOfType(DOCUMENT_TYPE_NODE) as DocumentType | null;
  }

  _referenceTo(name: string): EntityReference {
    const reference = new EntityReference(this, name);
    const doctype = this._doctype;
    const entity = doctype?._entities.get(name);
    const characters = doctype?._dtd?.hasHtmlEntities ? htmlEntity(name) : undefined;
    if (entity !== undefined) cloneChildren(entity._built(), reference);
    else if (characters !== undefined) reference._append(new Text(this, characters));
    freeze(reference);
    reference._isUnbound = true;
    return reference;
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
    element._state.attributeMap?._changed?.();
  }

  override _describe(): string {
    const root = this.documentElement;
    return root === null ? super._describe() : `${super._describe()} <${root.tagName}>`;
  }

  /** An empty document of the same kind. */
  _clone(_document: Document): Document {
    const { _url, _prolog, _standalone, _isQuirky, _settings } = this;
    return Object.assign(this._newDocument(), { _url, _prolog, _standalone, _isQuirky, _settings });
  }

  // What another kind of document overrides.

  get _isHtml(): boolean {
    return false;
  }

  /** The absolute address that relative ones start from, if there is one. */
  get _baseUrl(): string | null {
    return absoluteUrl(this._url);
  }

  _newDocument(): Document {
    return this._rules.newDocument();
  }

  /** The nodes that markup stands for as the content of `parent`. */
  _parseContent(parent: Node, markup: string, member: string): DocumentFragment {
    return parseXmlFragment(parent, markup, member);
  }

  /** Called when a program has inserted a subtree, and before any event. */
  _inserted(_subtree: Node): void {}

  _newElement(name: Name, attributes: AttributeSlots): Element {
    return new Element(this, name, attributes);
  }

  /** The stored form of a tag name that a caller gave. */
  _foldTagName(name: string): string {
    return this._rules.foldsCase ? lowerCase(name) : name;
  }

  /** As `_foldTagName`. The owner is null for an Attr that has none. */
  _foldAttributeName(name: string, owner: Element | null): string {
    return this._rules.foldsCase && (owner === null || isHtmlName(owner._name)) ? lowerCase(name) : name;
  }

  _importTagName(name: Name): Name {
    return name.localName === null ? this._names.plain(this._foldTagName(name.qualifiedName)) : name;
  }

  _importAttributeName(name: Name, owner: Element | null): Name {
    return name.localName === null
      ? this._names.plain(this._foldAttributeName(name.qualifiedName, owner))
      : name;
  }

  #checkIsXml(member: string, what: string): void {
    if (this._isHtml) throw domError(NOT_SUPPORTED_ERR, member, `an HTML document has no ${what}`);
  }

  get #evaluator(): XPathEvaluator {
    const evaluator = new XPathEvaluator();
    evaluator._document = this;
    return evaluator;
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
