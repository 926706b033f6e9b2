// idlsmith/xmldom. The types import nothing, so that one declaration file serves `import`, `require` and the
// small package. They fit wherever xmldom's own are asked for.
import * as own from '../xmldom/api.js';

/** A Node that cannot `require` an ES module loads a second copy of this one. Nodes must mix, so the first serves both. */
const isDoubled = globalThis.process?.versions?.node !== undefined && !process.features.require_module;
const loaded: Record<symbol, typeof own> = isDoubled ? (globalThis as object as typeof loaded) : {};
const api: Record<keyof typeof own, unknown> = (loaded[Symbol.for('idlsmith/xmldom')] ??= own);

/** @internal */
const everything = api as Omit<typeof import('./xmldom.js'), 'default'>;
/** @internal */
export default everything;

/** It serves `instanceof`. Only a document makes nodes. */
type Interface<T> = (abstract new () => T) & { readonly prototype: T };

// Parsing and writing

export interface ErrorHandlerFunction {
  /** A `fatalError` is followed by a ParseError. Throwing ends the parse with one too. */
  (level: 'warning' | 'error' | 'fatalError', message: string, context: { locator?: Locator }): void;
}

interface Locator {
  lineNumber?: number;
  columnNumber?: number;
  systemId?: string;
}

export interface DOMParserOptions {
  readonly onError?: ErrorHandlerFunction;
  /** The older form of `onError`. */
  readonly errorHandler?:
    ErrorHandlerFunction | { [Level in 'warning' | 'error' | 'fatalError']?: (message: string) => void };
  /** Whether nodes and errors have `lineNumber` and `columnNumber`. By default they do. */
  readonly locator?: boolean | Locator;
  /** Rewrites the source before it is parsed. */
  readonly normalizeLineEndings?: (source: string) => string;
  /** The prefixes that the source may use without declaring them. */
  readonly xmlns?: Readonly<Record<string, string | null | undefined>>;
  /** It has no effect. */
  readonly assign?: typeof Object.assign;
}

export interface DOMParser {
  /** @throws ParseError if the source is XML and is not well-formed. */
  parseFromString(source: string, mimeType?: string): Document;
}
export const DOMParser = api.DOMParser as new (options?: DOMParserOptions) => DOMParser;

type NodeFilter<T = Node> = (node: T) => Node | string | null | undefined;

export interface XMLSerializerOptions {
  /** Whether to refuse a node whose markup would not parse back. */
  requireWellFormed?: boolean;
  /** Whether to split a CDATA section around `]]>`, which is the default. */
  splitCDATASections?: boolean;
  /** Gives the node to write, markup for it, or nothing to leave it out. */
  nodeFilter?: NodeFilter;
}

export interface XMLSerializer {
  serializeToString(node: Node, options?: XMLSerializerOptions | NodeFilter): string;
}
export const XMLSerializer = api.XMLSerializer as new () => XMLSerializer;

export interface DOMImplementation {
  /** An empty name makes a document without a root. */
  createDocument(namespaceURI: string | null, qualifiedName: string, doctype?: DocumentType | null): Document;
  createDocumentType(
    qualifiedName: string,
    publicId?: string,
    systemId?: string,
    internalSubset?: string,
  ): DocumentType;
  /** `false` makes an empty one. */
  createHTMLDocument(title?: string | false): Document;
  hasFeature(feature: string, version?: string): true;
}
export const DOMImplementation = api.DOMImplementation as new () => DOMImplementation & {
  createDocument(
    namespaceURI: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null | 0,
  ): Document;
};

export const normalizeLineEndings = api.normalizeLineEndings as (source: string) => string;
/** An `onError` that stops at an error, but not at a warning. */
export const onErrorStopParsing = api.onErrorStopParsing as (level?: string) => void;
/** An `onError` that stops at any report. */
export const onWarningStopParsing = api.onWarningStopParsing as () => never;

// Nodes

interface NodeConstants {
  readonly ELEMENT_NODE: 1;
  readonly ATTRIBUTE_NODE: 2;
  readonly TEXT_NODE: 3;
  readonly CDATA_SECTION_NODE: 4;
  readonly ENTITY_REFERENCE_NODE: 5;
  readonly ENTITY_NODE: 6;
  readonly PROCESSING_INSTRUCTION_NODE: 7;
  readonly COMMENT_NODE: 8;
  readonly DOCUMENT_NODE: 9;
  readonly DOCUMENT_TYPE_NODE: 10;
  readonly DOCUMENT_FRAGMENT_NODE: 11;
  readonly NOTATION_NODE: 12;
  readonly DOCUMENT_POSITION_DISCONNECTED: 1;
  readonly DOCUMENT_POSITION_PRECEDING: 2;
  readonly DOCUMENT_POSITION_FOLLOWING: 4;
  readonly DOCUMENT_POSITION_CONTAINS: 8;
  readonly DOCUMENT_POSITION_CONTAINED_BY: 16;
  readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
}

export type GetRootNodeOptions = { composed?: boolean };

export interface Node extends NodeConstants {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly namespaceURI: string | null;
  localName: string | null;
  prefix: string | null;
  nodeValue: string | null;
  textContent: string | null;
  readonly baseURI: 'about:blank';
  readonly isConnected: boolean;
  readonly ownerDocument: Document | null;
  readonly parentNode: Node | null;
  readonly parentElement: Element | null;
  readonly childNodes: NodeList;
  readonly firstChild: Node | null;
  readonly lastChild: Node | null;
  readonly previousSibling: Node | null;
  readonly nextSibling: Node | null;
  /** Where a parsed node started, counted from 1. */
  lineNumber?: number;
  columnNumber?: number;

  appendChild(node: Node): Node;
  insertBefore(node: Node, child: Node | null): Node;
  replaceChild(node: Node, child: Node): Node;
  removeChild(child: Node): Node;
  hasChildNodes(): boolean;
  cloneNode(deep?: boolean): Node;
  normalize(): void;
  getRootNode(options?: GetRootNodeOptions): Node;
  contains(other: Node | null | undefined): boolean;
  compareDocumentPosition(other: Node): number;
  isEqualNode(other: Node | null): boolean;
  isSameNode(other: Node | null): boolean;
  isSupported(feature: string, version: string): true;
  isDefaultNamespace(namespace: string | null): boolean;
  lookupNamespaceURI(prefix: string | null): string | null;
  lookupPrefix(namespace: string | null): string | null;
  toString(options?: XMLSerializerOptions | NodeFilter): string;
}
export const Node = api.Node as Interface<Node> & NodeConstants;

interface Searchable {
  readonly children: LiveNodeList<Element>;
  getElementsByClassName(classNames: string): LiveNodeList<Element>;
  getElementsByTagName(qualifiedName: string): LiveNodeList<Element>;
  getElementsByTagNameNS(namespaceURI: string | null, localName: string): LiveNodeList<Element>;
}

export interface Document extends Node, Searchable {
  readonly nodeType: 9;
  readonly nodeName: '#document';
  readonly ownerDocument: Document;
  readonly contentType: MIME_TYPE;
  readonly type: 'html' | 'xml';
  readonly implementation: DOMImplementation;
  readonly doctype: DocumentType | null;
  readonly documentElement: Element | null;

  createElement(tagName: string): Element;
  createElementNS(namespace: string | null, qualifiedName: string): Element;
  createAttribute(localName: string): Attr;
  createAttributeNS(namespace: string | null, qualifiedName: string): Attr;
  createTextNode(data: string): Text;
  createCDATASection(data: string): CDATASection;
  createComment(data: string): Comment;
  createProcessingInstruction(target: string, data: string): ProcessingInstruction;
  createEntityReference(name: string): EntityReference;
  createDocumentFragment(): DocumentFragment;
  importNode<T extends Node>(node: T, deep?: boolean): T;
  getElementById(elementId: string): Element | null;
}
export const Document = api.Document as Interface<Document>;

export interface Element extends Node, Searchable {
  readonly nodeType: 1;
  readonly tagName: string;
  readonly attributes: NamedNodeMap;

  getQualifiedName(): string;
  getAttributeNames(): string[];
  hasAttributes(): boolean;
  hasAttribute(qualifiedName: string): boolean;
  hasAttributeNS(namespace: string | null, localName: string): boolean;
  getAttribute(qualifiedName: string): string | null;
  getAttributeNS(namespace: string | null, localName: string): string | null;
  getAttributeNode(qualifiedName: string): Attr | null;
  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null;
  setAttribute(qualifiedName: string, value: string): void;
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void;
  setAttributeNode(attr: Attr): Attr | null;
  setAttributeNodeNS(attr: Attr): Attr | null;
  removeAttribute(qualifiedName: string): void;
  removeAttributeNS(namespace: string | null, localName: string): void;
  removeAttributeNode(attr: Attr): Attr;
}
export const Element = api.Element as Interface<Element>;

export interface Attr extends Node {
  readonly nodeType: 2;
  readonly name: string;
  readonly specified: true;
  readonly ownerDocument: Document;
  readonly ownerElement: Element | null;
  value: string;
}
export const Attr = api.Attr as Interface<Attr>;

export interface CharacterData extends Node {
  readonly ownerDocument: Document;
  readonly length: number;
  data: string;

  substringData(offset: number, count: number): string;
  appendData(data: string): void;
  insertData(offset: number, data: string): void;
  deleteData(offset: number, count: number): void;
  replaceData(offset: number, count: number, data: string): void;
}
export const CharacterData = api.CharacterData as Interface<CharacterData>;

export interface Text extends CharacterData {
  readonly nodeType: 3 | 4;
  readonly nodeName: '#text' | '#cdata-section';
  splitText(offset: number): Text;
}
export const Text = api.Text as Interface<Text>;

export interface CDATASection extends Text {
  readonly nodeType: 4;
  readonly nodeName: '#cdata-section';
}
export const CDATASection = api.CDATASection as Interface<CDATASection>;

export interface Comment extends CharacterData {
  readonly nodeType: 8;
  readonly nodeName: '#comment';
}
export const Comment = api.Comment as Interface<Comment>;

export interface ProcessingInstruction extends CharacterData {
  readonly nodeType: 7;
  readonly target: string;
}
export const ProcessingInstruction = api.ProcessingInstruction as Interface<ProcessingInstruction>;

export interface DocumentFragment extends Node {
  readonly ownerDocument: Document;
  readonly children: LiveNodeList<Element>;
  getElementById(elementId: string): Element | null;
}
export const DocumentFragment = api.DocumentFragment as Interface<DocumentFragment>;

export interface DocumentType extends Node {
  readonly name: string;
  /** A parsed identifier has its quotes. */
  readonly publicId: string;
  readonly systemId: string;
  readonly internalSubset: string;
}
export const DocumentType = api.DocumentType as Interface<DocumentType>;

export interface EntityReference extends Node {
  readonly nodeType: 5;
}
export const EntityReference = api.EntityReference as Interface<EntityReference>;

export interface Entity extends Node {
  readonly nodeType: 6;
}
export const Entity = api.Entity as Interface<Entity>;

export interface Notation extends Node {
  readonly nodeType: 12;
}
export const Notation = api.Notation as Interface<Notation>;

// Lists

export interface NodeList<T extends Node = Node> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
  item(index: number): T | null;
  filter(predicate: (node: T) => boolean): T[];
  indexOf(node: T): number;
  toString(options?: XMLSerializerOptions | NodeFilter<T>): string;
}
export const NodeList = api.NodeList as new <T extends Node = Node>() => NodeList<T>;

/** Reading `length` or calling `item` brings it up to date. */
export interface LiveNodeList<T extends Node = Node> extends NodeList<T> {}
export const LiveNodeList = api.LiveNodeList as Interface<LiveNodeList>;

export interface NamedNodeMap extends Iterable<Attr> {
  readonly length: number;
  [index: number]: Attr;
  item(index: number): Attr | null;
  getNamedItem(qualifiedName: string): Attr | null;
  getNamedItemNS(namespace: string | null, localName: string): Attr | null;
  setNamedItem(attr: Attr): Attr | null;
  setNamedItemNS(attr: Attr): Attr | null;
  removeNamedItem(qualifiedName: string): Attr;
  removeNamedItemNS(namespace: string | null, localName: string): Attr;
}
export const NamedNodeMap = api.NamedNodeMap as Interface<NamedNodeMap>;

// Errors

export interface ParseError extends Error {
  readonly locator?: Locator;
  readonly cause?: Error;
}
export const ParseError = api.ParseError as new (
  message: string,
  locator?: unknown,
  cause?: Error,
) => ParseError;

interface ExceptionCodes {
  readonly INDEX_SIZE_ERR: 1;
  readonly DOMSTRING_SIZE_ERR: 2;
  readonly HIERARCHY_REQUEST_ERR: 3;
  readonly WRONG_DOCUMENT_ERR: 4;
  readonly INVALID_CHARACTER_ERR: 5;
  readonly NO_DATA_ALLOWED_ERR: 6;
  readonly NO_MODIFICATION_ALLOWED_ERR: 7;
  readonly NOT_FOUND_ERR: 8;
  readonly NOT_SUPPORTED_ERR: 9;
  readonly INUSE_ATTRIBUTE_ERR: 10;
  readonly INVALID_STATE_ERR: 11;
  readonly SYNTAX_ERR: 12;
  readonly INVALID_MODIFICATION_ERR: 13;
  readonly NAMESPACE_ERR: 14;
  readonly INVALID_ACCESS_ERR: 15;
  readonly VALIDATION_ERR: 16;
  readonly TYPE_MISMATCH_ERR: 17;
  readonly SECURITY_ERR: 18;
  readonly NETWORK_ERR: 19;
  readonly ABORT_ERR: 20;
  readonly URL_MISMATCH_ERR: 21;
  readonly QUOTA_EXCEEDED_ERR: 22;
  readonly TIMEOUT_ERR: 23;
  readonly INVALID_NODE_TYPE_ERR: 24;
  readonly DATA_CLONE_ERR: 25;
}
export type ExceptionCode = ExceptionCodes[keyof ExceptionCodes];
export const ExceptionCode = api.ExceptionCode as ExceptionCodes;

// prettier-ignore
type ExceptionKind =
  | '' | 'IndexSize' | 'DomstringSize' | 'HierarchyRequest' | 'WrongDocument'
  | 'InvalidCharacter' | 'NoDataAllowed' | 'NoModificationAllowed' | 'NotFound' | 'NotSupported'
  | 'InUseAttribute' | 'InvalidState' | 'Syntax' | 'InvalidModification' | 'Namespace'
  | 'InvalidAccess' | 'Validation' | 'TypeMismatch' | 'Security' | 'Network'
  | 'Abort' | 'URLMismatch' | 'QuotaExceeded' | 'Timeout' | 'InvalidNodeType'
  | 'DataClone' | 'Encoding' | 'NotReadable' | 'Unknown' | 'Constraint'
  | 'Data' | 'TransactionInactive' | 'ReadOnly' | 'Version' | 'Operation'
  | 'NotAllowed' | 'OptOut';
export type DOMExceptionName = `${ExceptionKind}Error`;
export const DOMExceptionName = api.DOMExceptionName as { readonly [Name in DOMExceptionName]: Name };

export interface DOMException extends Error {
  readonly name: DOMExceptionName;
  readonly code: ExceptionCode | 0;
}
export const DOMException = api.DOMException as ExceptionCodes & {
  new (message?: string, name?: string): DOMException;
  new (code?: ExceptionCode, message?: string): DOMException;
};

// Conventions

export type MIME_TYPE = (typeof MIME_TYPE)[keyof typeof MIME_TYPE];
export const MIME_TYPE = api.MIME_TYPE as {
  readonly HTML: 'text/html';
  readonly XML_APPLICATION: 'application/xml';
  readonly XML_TEXT: 'text/xml';
  readonly XML_XHTML_APPLICATION: 'application/xhtml+xml';
  readonly XML_SVG_IMAGE: 'image/svg+xml';
};

export type NAMESPACE = (typeof NAMESPACE)[keyof typeof NAMESPACE];
export const NAMESPACE = api.NAMESPACE as {
  readonly HTML: 'http://www.w3.org/1999/xhtml';
  readonly SVG: 'http://www.w3.org/2000/svg';
  readonly XML: 'http://www.w3.org/XML/1998/namespace';
  readonly XMLNS: 'http://www.w3.org/2000/xmlns/';
};

export const isValidMimeType = api.isValidMimeType as (type: string) => type is MIME_TYPE;
export const isHTMLMimeType = api.isHTMLMimeType as (type: string) => type is 'text/html';
export const hasDefaultHTMLNamespace = api.hasDefaultHTMLNamespace as (
  type: string,
) => type is 'text/html' | 'application/xhtml+xml';
export const assign = api.assign as <T, S>(target: T, source: S) => T & S;
