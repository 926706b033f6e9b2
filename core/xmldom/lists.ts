// xmldom's lists hold their items as properties. Its programs count on that: they enumerate the keys, and
// they remove the elements of a search while they go through it by index.
import { type Attr, attrAt } from '../interfaces/attr.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { AttributeMap } from '../lists/attribute-map.js';
import type { ElementSource } from '../lists/sources.js';
import { XMLSerializer } from './serializer.js';

abstract class Items<T extends Node> {
  [index: number]: T;
  declare [Symbol.iterator]: () => Iterator<T>;

  static {
    Object.defineProperty(this.prototype, 'length', { value: 0, writable: true });
    Object.defineProperty(this.prototype, Symbol.iterator, { value: Array.prototype.values, writable: true });
  }

  item(this: ArrayLike<T>, index: number): T | null {
    return index < this.length ? (this[index] ?? null) : null;
  }

  /** Drops the items from `length` on. */
  protected truncate(length: number): void {
    for (let index = length; index in this; index++) delete this[index];
  }
}

export class NodeList<T extends Node = Node> extends Items<T> {
  filter(predicate: (node: T) => boolean): T[] {
    return Array.prototype.filter.call(this, predicate);
  }

  indexOf(node: T): number {
    return Array.prototype.indexOf.call(this, node);
  }

  override toString(options?: unknown): string {
    return Array.from(this, (node) => new XMLSerializer().serializeToString(node, options)).join('');
  }
}

/** `childNodes`. A change costs a step for each child after it. */
export class ChildNodeList extends NodeList {
  readonly #parent: Node;
  #ranks: Map<Node, number> | null = null;
  length: number;

  constructor(parent: Node) {
    super();
    this.#parent = parent;
    let length = 0;
    for (let child = parent._first; child !== null; child = child._next) this[length++] = child;
    this.length = length;
  }

  get _ranks(): Map<Node, number> | null {
    return this.#ranks;
  }
  set _ranks(ranks: Map<Node, number> | null) {
    this.#ranks = ranks;
  }

  _inserted(child: Node): void {
    this[this.#renumberAfter(child, this.length++)] = child;
    this.#ranks = null;
  }

  _removing(child: Node): void {
    this.#renumberAfter(child, --this.length - 1);
    this.truncate(this.length);
  }

  /** Returns the index before the first that it gave out. */
  #renumberAfter(child: Node, lastIndex: number): number {
    let index = lastIndex;
    for (let node = this.#parent._last!; node !== child; node = node._previous!) this[index--] = node;
    return index;
  }
}

/** The result of a search. Reading `length` or calling `item` brings it up to date, but indexing does not. */
export class LiveNodeList extends NodeList<Element> {
  readonly #root: Node;
  readonly #source: ElementSource;
  readonly #readsAttributes: boolean;
  #document: Document | null = null;
  #version = 0;
  #length = 0;

  constructor(root: Node, source: ElementSource, readsAttributes: boolean) {
    super();
    this.#root = root;
    this.#source = source;
    this.#readsAttributes = readsAttributes;
    this.#update();
  }

  get length(): number {
    this.#update();
    return this.#length;
  }

  #update(): void {
    const { document } = this.#root._state;
    const version = document._elementVersion + (this.#readsAttributes ? document._attributeVersion : 0);
    if (document === this.#document && version === this.#version) return;
    this.#document = document;
    this.#version = version;
    this.#length = this.#source.length;
    for (let index = 0; index < this.#length; index++) this[index] = this.#source.item(index)!;
    this.truncate(this.#length);
  }
}

export class NamedNodeMap extends Items<Attr> {
  readonly #element: Element;
  length = 0;

  constructor(element: Element) {
    super();
    this.#element = element;
    this._changed();
  }

  getNamedItem(name: string): Attr | null {
    return this.#element.getAttributeNode(name);
  }

  getNamedItemNS(namespaceURI: string | null, localName: string): Attr | null {
    return this.#element.getAttributeNodeNS(namespaceURI, localName);
  }

  setNamedItem(attr: Attr): Attr | null {
    return new AttributeMap(this.#element).setNamedItem(attr);
  }

  setNamedItemNS(attr: Attr): Attr | null {
    return new AttributeMap(this.#element).setNamedItemNS(attr);
  }

  removeNamedItem(name: string): Attr {
    return new AttributeMap(this.#element).removeNamedItem(name);
  }

  removeNamedItemNS(namespaceURI: string | null, localName: string): Attr {
    return new AttributeMap(this.#element).removeNamedItemNS(namespaceURI, localName);
  }

  _changed(): void {
    const length = this.#element._attributes.length / 2;
    for (let index = 0; index < length; index++) this[index] = attrAt(this.#element, index * 2);
    if (length < this.length) this.truncate(length);
    this.length = length;
  }
}
