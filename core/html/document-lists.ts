import type { Element } from '../tree/element.js';
import { ElementSearch } from '../tree/element-search.js';
import type { Node } from '../tree/node.js';
import { attributeOf, hasAttribute } from './attributes.js';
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
import { descendants, type ElementSource, renewed } from './sources.js';

/** The live lists of a document. None does any work until it is read. */
export class DocumentLists {
  readonly images: HTMLCollection<HTMLImageElement>;
  readonly forms: HTMLCollection<HTMLFormElement>;
  readonly anchors: HTMLCollection<HTMLAnchorElement>;
  readonly applets: HTMLCollection<HTMLAppletElement | HTMLObjectElement>;
  readonly links: HTMLCollection<HTMLAnchorElement | HTMLAreaElement>;
  readonly titles: HTMLCollection<HTMLTitleElement>;
  readonly bases: HTMLCollection<HTMLBaseElement>;
  readonly #document: HTMLDocument;
  /** The elements last seen with an `href`. Rewriting it leaves `links` as it is. */
  readonly #knownLinks = new WeakSet<Element>();
  #linksVersion = 0;

  constructor(document: HTMLDocument) {
    this.#document = document;
    this.images = new HTMLCollection(document, descendants(document, HTMLImageElement));
    this.forms = new HTMLCollection(document, descendants(document, HTMLFormElement));
    this.titles = new HTMLCollection(document, descendants(document, HTMLTitleElement));
    this.bases = new HTMLCollection(document, descendants(document, HTMLBaseElement));
    this.anchors = new HTMLCollection(
      document,
      this.#search(isAnchor, () => document._lookupVersion),
    );
    this.links = new HTMLCollection(
      document,
      this.#search(
        (element) => this.#isLink(element),
        () => this.#linksVersion,
      ),
    );
    // Whether an OBJECT holds an applet depends on its attributes and on its children.
    this.applets = new HTMLCollection(
      document,
      this.#search(isApplet, () => document._elementVersion + document._attributeVersion),
    );
  }

  named(name: string): ElementSource {
    return this.#search(
      (element) => attributeOf(element, 'name') === name,
      () => this.#document._lookupVersion,
    );
  }

  hrefChanged(element: Element): void {
    if (this.#knownLinks.has(element) !== this.#isLink(element)) this.#linksVersion++;
  }

  #isLink(element: Element): boolean {
    if (!(element instanceof HTMLAnchorElement || element instanceof HTMLAreaElement)) return false;
    const isLink = hasAttribute(element, 'href');
    if (isLink) this.#knownLinks.add(element);
    else this.#knownLinks.delete(element);
    return isLink;
  }

  /** A search that follows the tree by itself, and starts over when `version` says that attributes differ. */
  #search(test: (element: Element) => boolean, version: () => number): ElementSource {
    return renewed(version, () => new ElementSearch(this.#document, test));
  }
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
