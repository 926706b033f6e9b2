import type { Element } from '../tree/element.js';
import { ElementSearch } from '../tree/element-search.js';
import type { Node } from '../tree/node.js';
import { hasAttribute } from './attributes.js';
import { HTMLCollection } from './collection.js';
import type { HTMLDocument } from './document.js';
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
import { descendants, renewed } from './sources.js';

/** The live lists of a document. None does any work until it is read. */
export class DocumentLists {
  readonly images: HTMLCollection<HTMLImageElement>;
  readonly forms: HTMLCollection<HTMLFormElement>;
  readonly anchors: HTMLCollection<HTMLAnchorElement>;
  readonly applets: HTMLCollection<HTMLAppletElement | HTMLObjectElement>;
  readonly links: HTMLCollection<HTMLAnchorElement | HTMLAreaElement>;
  readonly titles: HTMLCollection<HTMLTitleElement>;
  readonly bases: HTMLCollection<HTMLBaseElement>;

  constructor(document: HTMLDocument) {
    this.images = new HTMLCollection(document, descendants(document, HTMLImageElement));
    this.forms = new HTMLCollection(document, descendants(document, HTMLFormElement));
    this.titles = new HTMLCollection(document, descendants(document, HTMLTitleElement));
    this.bases = new HTMLCollection(document, descendants(document, HTMLBaseElement));
    this.anchors = new HTMLCollection(document, new ElementSearch(document, isAnchor, true));
    this.links = new HTMLCollection(document, new ElementSearch(document, isLink, true));
    // Whether an OBJECT holds an applet depends on its children, which a search cannot follow.
    const version = () => document._elementVersion + document._attributeVersion;
    this.applets = new HTMLCollection(
      document,
      renewed(version, () => new ElementSearch(document, isApplet)),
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
