import type * as dom from '../../generated/typescript/index.js';
import { Document } from '../interfaces/document.js';
import type { DocumentFragment } from '../interfaces/document-fragment.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import { asNode, type Node } from '../interfaces/node.js';
import { ElementList, type NodeList } from '../interfaces/node-list.js';
import { checkSameDocument } from '../mutation/hierarchy.js';
import { asString } from '../tree/arguments.js';
import { type AttributeSlots, hasAttribute } from '../tree/attribute-slots.js';
import { absoluteUrl } from '../tree/base-uri.js';
import { HIERARCHY_REQUEST_ERR } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { localKey, type Name } from '../tree/names.js';
import { subtreeOf } from '../tree/traversal.js';
import { CookieJar } from './cookies.js';
import { DocumentLists } from './document-lists.js';
import { HTMLElement, htmlTagOf } from './element.js';
import { classFor } from './element-classes.js';
import { collapseSpace, isHtmlName, lowerCase, upperCase } from './names.js';
import { DEFAULT_MAX_DEPTH } from './parse-limits.js';
import { HtmlParser } from './parser.js';
import type { ElementClass } from './reflect.js';
import { findChild } from './relatives.js';

export class HTMLDocument extends Document implements dom.HTMLDocument {
  readonly #lists: DocumentLists = new DocumentLists(this);
  readonly #classes = new Map<Name, ElementClass>();
  readonly #cookies = new CookieJar();
  /** The parser that `write` feeds, between `open` and `close`. */
  #stream: HtmlParser | null = null;

  constructor(
    url: string | null = null,
    readonly _maxDepth = DEFAULT_MAX_DEPTH,
  ) {
    super();
    this._url = url;
  }

  override get [Symbol.toStringTag](): string {
    return 'HTMLDocument';
  }

  get title(): string {
    return collapseSpace(this.#lists.titles.item(0)?.text ?? '');
  }
  set title(value: string) {
    const text = asString(value, 'HTMLDocument.title');
    const title = this.#lists.titles.item(0) ?? this.#ensureHead().appendChild(this.createElement('TITLE'));
    title.textContent = text;
  }

  get referrer(): string {
    return '';
  }

  get domain(): string {
    return URL.canParse(this.URL) ? new URL(this.URL).hostname : '';
  }

  get URL(): string {
    return this._url ?? 'about:blank';
  }

  get body(): HTMLElement | null {
    const root = this.documentElement;
    return root && (findChild(root, isBody) as HTMLElement | null);
  }
  set body(value: Node | null) {
    const member = 'HTMLDocument.body';
    const old = this.body;
    if (value == null) {
      old?._parent?.removeChild(old);
    } else if (!isBody(asNode(value, member))) {
      throw domError(HIERARCHY_REQUEST_ERR, member, `${value._describe()} is neither a BODY nor a FRAMESET`);
    } else if (old === null) {
      checkSameDocument(this, value, member);
      this.#ensureRoot().appendChild(value);
    } else {
      old._parent?.replaceChild(value, old);
    }
  }

  get images(): DocumentLists['images'] {
    return this.#lists.images;
  }

  get applets(): DocumentLists['applets'] {
    return this.#lists.applets;
  }

  get links(): DocumentLists['links'] {
    return this.#lists.links;
  }

  get forms(): DocumentLists['forms'] {
    return this.#lists.forms;
  }

  get anchors(): DocumentLists['anchors'] {
    return this.#lists.anchors;
  }

  get cookie(): string {
    return this.#cookies.toString();
  }
  set cookie(value: string) {
    this.#cookies.store(asString(value, 'HTMLDocument.cookie'));
  }

  open(): void {
    this.#open();
  }

  close(): void {
    const stream = this.#stream;
    this.#stream = null;
    stream?.finish('');
  }

  write(text: string): void {
    this.#write(asString(text, 'HTMLDocument.write'));
  }

  writeln(text: string): void {
    this.#write(`${asString(text, 'HTMLDocument.writeln')}\n`);
  }

  getElementsByName(elementName: string): NodeList<Element> {
    const name = asString(elementName, 'HTMLDocument.getElementsByName');
    return new ElementList(this._searches.byNameAttribute(this, name));
  }

  override get _isHtml(): boolean {
    return true;
  }

  override get _baseUrl(): string | null {
    const url = absoluteUrl(this._url);
    for (const base of this.#lists.bases) {
      if (hasAttribute(base, 'href')) return absoluteUrl(base.href, url) ?? url;
    }
    return url;
  }

  override _newDocument(): HTMLDocument {
    return new HTMLDocument(null, this._maxDepth);
  }

  override _parseContent(parent: Node, markup: string, member: string): DocumentFragment {
    const context = isElement(parent) ? parent : this.createElement('BODY');
    return new HtmlParser(this, member, context).finishFragment(markup);
  }

  override _inserted(subtree: Node): void {
    for (const node of subtreeOf(subtree).reverse())
      if (node instanceof HTMLElement) node._arrivedWith(subtree);
  }

  override _newElement(name: Name, attributes: AttributeSlots): Element {
    let Class = this.#classes.get(name);
    if (Class === undefined) this.#classes.set(name, (Class = classFor(name)));
    return new Class(this, name, attributes);
  }

  override _foldTagName(name: string): string {
    return upperCase(name);
  }

  /** SVG and MathML keep the case of their attributes, such as `viewBox`. */
  override _foldAttributeName(name: string, owner: Element | null): string {
    return owner && !isHtmlName(owner._name) ? name : lowerCase(name);
  }

  override _importTagName(name: Name): Name {
    return isHtmlName(name) ? this._names.plain(upperCase(localKey(name))) : name;
  }

  override _importAttributeName(name: Name, owner: Element | null): Name {
    return name.namespaceURI === null
      ? this._names.plain(this._foldAttributeName(name.qualifiedName, owner))
      : name;
  }

  #open(): HtmlParser {
    while (this._last !== null) this.removeChild(this._last);
    this._focused = null;
    return (this.#stream = new HtmlParser(this, 'HTMLDocument.write', 'live'));
  }

  #write(text: string): void {
    const stream = this.#stream ?? this.#open();
    // A parser that has thrown cannot go on.
    this.#stream = null;
    stream.feed(text);
    this.#stream = stream;
  }

  #ensureRoot(): Node {
    return this.documentElement ?? this.appendChild(this.createElement('HTML'));
  }

  #ensureHead(): Node {
    const root = this.#ensureRoot();
    const head = findChild(root, (child) => htmlTagOf(child) === 'head');
    return head ?? root.insertBefore(this.createElement('HEAD'), root._first);
  }
}

function isBody(node: Node): boolean {
  const tag = htmlTagOf(node);
  return tag === 'body' || tag === 'frameset';
}
