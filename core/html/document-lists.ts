import { HTMLCollection } from '../interfaces/collection.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { ElementSearch } from '../lists/element-search.js';
import { descendants, renewed } from '../lists/sources.js';
import { hasAttribute } from '../tree/attribute-slots.js';
import {
  HTMLAnchorElement,
  HTMLAppletElement,
  HTMLAreaElement,
  HTMLBaseElement,
  HTMLFormElement,
  HTMLImageElement,
  HTMLObjectElement,
  HTMLTitleElement,
} from './elements/index.js';
import { findChild } from './relatives.js';

/** The live lists of a document. None does any work until it is read. */
export class DocumentLists {
  readonly images: HTMLCollection<HTMLImageElement>;
  readonly forms: HTMLCollection<HTMLFormElement>;
  readonly anchors: HTMLCollection<HTMLAnchorElement>;
  readonly applets: HTMLCollection<HTMLAppletElement | HTMLObjectElement>;
  readonly links: HTMLCollection<HTMLAnchorElement | HTMLAreaElement>;
  readonly titles: HTMLCollection<HTMLTitleElement>;
  readonly bases: HTMLCollection<HTMLBaseElement>;

  constructor(document: Document) {
    this.images = new HTMLCollection(descendants(document, HTMLImageElement));
    this.forms = new HTMLCollection(descendants(document, HTMLFormElement));
    this.titles = new HTMLCollection(descendants(document, HTMLTitleElement));
    this.bases = new HTMLCollection(descendants(document, HTMLBaseElement));
    this.anchors = new HTMLCollection(new ElementSearch(document, isAnchor, true));
    this.links = new HTMLCollection(new ElementSearch(document, isLink, true));
    // Whether an OBJECT holds an applet depends on its children, which a search cannot follow.
    const versionOf = ({ _elementVersion, _attributeVersion }: Document) =>
      _elementVersion + _attributeVersion;
    this.applets = new HTMLCollection(
      renewed(document, () => new ElementSearch(document, isApplet), versionOf),
    );
  }
}

function isLink(element: Element): boolean {
  return (
    (element instanceof HTMLAnchorElement || element instanceof HTMLAreaElement) &&
    hasAttribute(element, 'href')
  );
}

function isAnchor(element: Element): boolean {
  return element instanceof HTMLAnchorElement && hasAttribute(element, 'name');
}

const JAVA_TYPE = /^application\/(x-)?java(?!script)/i;

function isApplet(node: Node): boolean {
  if (!(node instanceof HTMLObjectElement)) return node instanceof HTMLAppletElement;
  return (
    node.code !== '' ||
    /^java:/i.test(node.getAttribute('classid')) ||
    JAVA_TYPE.test(node.codeType) ||
    JAVA_TYPE.test(node.type) ||
    findChild(node, (child) => child instanceof HTMLAppletElement) !== null
  );
}
