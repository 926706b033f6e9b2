// Documents that follow xmldom's rules.
import type { Attr } from '../interfaces/attr.js';
import type { HTMLCollection } from '../interfaces/collection.js';
import { Document } from '../interfaces/document.js';
import type { DocumentType } from '../interfaces/document-type.js';
import * as core from '../interfaces/dom-implementation.js';
import type { Element } from '../interfaces/element.js';
import type * as maps from '../interfaces/named-node-map.js';
import type { NodeList } from '../interfaces/node-list.js';
import type { WatchingList } from '../lists/child-list.js';
import { asNamespace, asString } from '../tree/arguments.js';
import type { Rules } from '../tree/rules.js';
import { unquoted } from '../xml/source/tokens.js';
import {
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  MIME_TYPE,
  type MimeType,
  NAMESPACE,
} from './conventions.js';
import { ChildNodeList, LiveNodeList, NamedNodeMap } from './lists.js';
import { XMLSerializer } from './serializer.js';

const newRules = (contentType: MimeType): Rules => ({
  missingAttribute: null,
  noAttributes: undefined,
  baseUri: 'about:blank',
  elementNamespace: hasDefaultHTMLNamespace(contentType) ? NAMESPACE.HTML : null,
  foldsCase: isHTMLMimeType(contentType),
  checksNames: false,
  givesLocalNames: true,
  hasWritableNames: true,
  adoptsOnInsertion: true,
  knowsId: true,
  keepsProlog: true,
  ownsItself: true,
  hasEmptyPrefix: true,
  ignoresAttributePrefixes: true,

  toText: (value) => String(value),
  implementation: () => implementation,
  newDocument: () => newDocument(contentType),
  // The core asks no more of a list than these have.
  childList: (parent) => new ChildNodeList(parent) as object as WatchingList,
  attributeMap: (element) => new NamedNodeMap(element) as object as maps.NamedNodeMap<Attr>,
  elementList: (root, source) => new LiveNodeList(root, source, false) as object as NodeList<Element>,
  collection: (root, source) => new LiveNodeList(root, source, true) as object as HTMLCollection,
  markupOf: (node, options) => new XMLSerializer().serializeToString(node, options),
  markupIn: (element) => String(element.childNodes),
});

const rulesByType: Partial<Record<MimeType, Rules>> = {};

const rulesFor = (contentType: MimeType) => (rulesByType[contentType] ??= newRules(contentType));

/** Programs test for it with `hasOwnProperty`. */
const OWN_ROOT = {
  ...Object.getOwnPropertyDescriptor(Document.prototype, 'documentElement'),
  enumerable: true,
};

export function newDocument(contentType: MimeType): Document {
  const document = Object.defineProperty(new Document(), 'documentElement', OWN_ROOT);
  document._rules = rulesFor(contentType);
  return Object.assign(document, { contentType, type: isHTMLMimeType(contentType) ? 'html' : 'xml' });
}

export function contentTypeFor(namespaceURI: string | null): MimeType {
  if (namespaceURI === NAMESPACE.HTML) return MIME_TYPE.XML_XHTML_APPLICATION;
  return namespaceURI === NAMESPACE.SVG ? MIME_TYPE.XML_SVG_IMAGE : MIME_TYPE.XML_APPLICATION;
}

export class DOMImplementation extends core.DOMImplementation {
  override hasFeature(): boolean {
    return true;
  }

  override createDocument(
    namespaceURI: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null,
  ): Document {
    const namespace = asNamespace(namespaceURI, 'DOMImplementation.createDocument');
    const document = newDocument(contentTypeFor(namespace));
    if (doctype) document.appendChild(doctype);
    if (qualifiedName) document.appendChild(document.createElementNS(namespace, qualifiedName));
    return document;
  }

  override createDocumentType(
    name: string,
    publicId?: string | null,
    systemId?: string | null,
    subset?: string,
  ): DocumentType {
    const text = (value: unknown) => asString(value || '', 'DOMImplementation.createDocumentType');
    const spelling = { publicId: text(publicId), systemId: text(systemId), internalSubset: text(subset) };
    const doctype = super.createDocumentType(
      name,
      unquoted(spelling.publicId) || null,
      unquoted(spelling.systemId) || null,
    );
    doctype._state.document._rules = rulesFor(MIME_TYPE.XML_APPLICATION);
    doctype._internalSubset = spelling.internalSubset || null;
    doctype._spelling = spelling;
    return doctype;
  }

  createHTMLDocument(title?: string | false): Document {
    const document = newDocument(MIME_TYPE.HTML);
    if (title === false) return document;
    document.appendChild(this.createDocumentType('html'));
    const html = document.appendChild(document.createElement('html'));
    const head = html.appendChild(document.createElement('head'));
    if (typeof title === 'string') head.appendChild(document.createElement('title')).append(title);
    html.appendChild(document.createElement('body'));
    return document;
  }
}

const implementation = new DOMImplementation();

/** The identifiers of a parsed doctype keep their quotes. */
export function spell(doctype: DocumentType, markup: string): void {
  const [, keyword = '', first = '', second = ''] =
    /^<!DOCTYPE\s+[^\s[>]+\s+(PUBLIC|SYSTEM)\s*("[^"]*"|'[^']*')\s*("[^"]*"|'[^']*')?/i.exec(markup) ?? [];
  const [publicId, systemId] = keyword.toUpperCase() === 'PUBLIC' ? [first, second] : ['', first];
  doctype._spelling = { publicId, systemId, internalSubset: doctype._internalSubset ?? '' };
}
