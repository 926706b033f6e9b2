import type * as dom from '../../generated/typescript/index.js';
import type { MutationAudience } from '../events/mutation-audience.js';
import { asNamespace, asOptionalString, asString, wrongArgument } from '../tree/arguments.js';
import { NAMESPACE_ERR, WRONG_DOCUMENT_ERR } from '../tree/constants.js';
import { hasFeature, isXPath } from '../tree/features.js';
import { checkQualifiedName } from '../tree/names.js';
import { XPathEvaluator } from '../xpath/evaluator.js';
import { Document } from './document.js';
import { DocumentType } from './document-type.js';
import { domError } from './dom-exception.js';

export class DOMImplementation implements dom.DOMImplementation {
  get [Symbol.toStringTag](): string {
    return 'DOMImplementation';
  }

  hasFeature(feature: string, version?: string | null): boolean {
    return hasFeature(feature, version, 'DOMImplementation.hasFeature');
  }

  getFeature(feature: string, version: string | null): object | null {
    const member = 'DOMImplementation.getFeature';
    if (!hasFeature(feature, version, member)) return null;
    return isXPath(feature, member) ? new XPathEvaluator() : this;
  }

  createDocumentType(qualifiedName: string, publicId: string | null, systemId: string | null): DocumentType {
    const member = 'DOMImplementation.createDocumentType';
    const name = asString(qualifiedName, member);
    checkQualifiedName(name, member);
    const doctype = new DocumentType(
      new Document(),
      name,
      asOptionalString(publicId, member),
      asOptionalString(systemId, member),
    );
    doctype._unused = true;
    return doctype;
  }

  createDocument(
    namespaceURI: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null,
  ): Document {
    const member = 'DOMImplementation.createDocument';
    const namespace = asNamespace(namespaceURI, member);
    const name = asOptionalString(qualifiedName, member);
    if (doctype != null && !(doctype instanceof DocumentType)) {
      throw wrongArgument(member, 'an idlsmith DocumentType or null', doctype);
    }
    if (name === null && namespace !== null) {
      throw domError(NAMESPACE_ERR, member, 'a namespace needs the name of a root element');
    }
    const document = new Document();
    const root = name === null ? null : document._createElementNS(namespace, name, member);
    if (doctype != null) {
      if (!doctype._unused)
        throw domError(WRONG_DOCUMENT_ERR, member, `${doctype._describe()} belongs to another document`);
      doctype._adopt(document);
      document._append(doctype);
    }
    if (root !== null) document._append(root);
    return document;
  }

  enableEvent(doc: Document, name: string): void {
    const member = 'DOMImplementation.enableEvent';
    audienceOf(doc, member).setEnabled(asString(name, member), true);
  }

  disableEvent(doc: Document, name: string): void {
    const member = 'DOMImplementation.disableEvent';
    audienceOf(doc, member).setEnabled(asString(name, member), false);
  }

  eventIsEnabled(doc: Document, name: string): boolean {
    const member = 'DOMImplementation.eventIsEnabled';
    return audienceOf(doc, member).isEnabled(asString(name, member));
  }
}

function audienceOf(document: unknown, member: string): MutationAudience {
  if (document instanceof Document) return document._audience;
  throw wrongArgument(member, 'an idlsmith Document', document);
}

export const implementation = /* @__PURE__ */ new DOMImplementation();
