import * as dom from '../../generated/typescript/index.js';
import { dispatch, dispatchToSubtree } from '../events/dispatch.js';
import { asEvent, type Event } from '../events/event.js';
import { addListener, removeListener } from '../events/listeners.js';
import { cloneChildren, freeze } from '../mutation/copy.js';
import { checkInsertion, checkWritable } from '../mutation/hierarchy.js';
import { type Insertable, insertAll } from '../mutation/insertion.js';
import { insertChild, removeChild, replaceChild } from '../mutation/mutation.js';
import { normalize } from '../mutation/normalize.js';
import { asNamespace, asOptionalString, asString, noConstructor, wrongArgument } from '../tree/arguments.js';
import { baseUriOf } from '../tree/base-uri.js';
import { NAMESPACE_ERR, NODE_CLONED } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';
import { INSPECT } from '../tree/describe.js';
import { areEqual } from '../tree/equality.js';
import { elementFrom, nextOf, parentElementOf, previousOf } from '../tree/expanded.js';
import { supports } from '../tree/features.js';
import { isDefaultNamespace, namespaceOfPrefix, prefixOfNamespace } from '../tree/namespaces.js';
import { NodeState } from '../tree/node-state.js';
import { placeOf } from '../tree/places.js';
import { comparePosition } from '../tree/position.js';
import { contains, rootOf } from '../tree/traversal.js';
import { getUserData, notifyOfCopy, setUserData } from '../tree/user-data.js';
import type { Attr } from './attr.js';
import type { Document } from './document.js';
import { domError, DOMException } from './dom-exception.js';
import type { Element } from './element.js';
import type { NamedNodeMap } from './named-node-map.js';
import type { NodeList } from './node-list.js';

/**
 * Members that start with `_` are internal to the core.
 *
 * The constructor sets nothing: code that every kind of node ran would see too many shapes to stay fast.
 * Each subclass sets the links that it can have, and inherits null for the rest.
 */
export abstract class Node implements dom.Node {
  declare _state: NodeState;
  /** Generated bindings cache the node's wrapper here. The core only makes room for it. */
  declare $wrapper: unknown;
  declare _parent: Node | null;
  declare _previous: Node | null;
  declare _next: Node | null;
  /** What holds a node that is no child: an element its attributes, a doctype its declarations. */
  declare _owner: Node | null;
  abstract _first: Node | null;
  abstract _last: Node | null;

  static {
    defineConstants(this, dom.Node);
    for (const link of ['_parent', '_previous', '_next', '_first', '_last', '_owner']) {
      Object.defineProperty(this.prototype, link, { value: null, writable: true });
    }
  }

  constructor() {
    if (new.target === Node) throw noConstructor(this);
  }

  abstract get nodeType(): number;
  abstract get nodeName(): string;
  abstract get [Symbol.toStringTag](): string;

  get nodeValue(): string | null {
    return null;
  }
  set nodeValue(_value: string | null) {}

  get textContent(): string | null {
    return this.nodeValue;
  }
  set textContent(value: string | null) {
    this.nodeValue = asOptionalString(value, 'Node.textContent');
  }

  get namespaceURI(): string | null {
    return null;
  }

  get prefix(): string | null {
    return null;
  }
  set prefix(value: string | null) {
    if (!asOptionalString(value, 'Node.prefix')) return;
    checkWritable(this, 'Node.prefix');
    throw domError(
      NAMESPACE_ERR,
      'Node.prefix',
      `${this._describe()} has no namespace, so it takes no prefix`,
    );
  }

  get localName(): string | null {
    return null;
  }

  get baseURI(): string | null {
    return this._state.document._rules.baseUri ?? baseUriOf(this);
  }

  get ownerDocument(): Document | null {
    return this._state.document;
  }

  get parentNode(): Node | null {
    return this._parent;
  }

  get parentElement(): Element | null {
    return parentElementOf(this);
  }

  get previousElementSibling(): Element | null {
    return elementFrom(previousOf(this), previousOf);
  }

  get nextElementSibling(): Element | null {
    return elementFrom(nextOf(this), nextOf);
  }

  get previousSibling(): Node | null {
    return this._previous;
  }

  get nextSibling(): Node | null {
    return this._next;
  }

  get firstChild(): Node | null {
    return this._first;
  }

  get lastChild(): Node | null {
    return this._last;
  }

  get childNodes(): NodeList {
    return (
      this._state.childList ?? (this._ownState().childList = this._state.document._rules.childList(this))
    );
  }

  get attributes(): NamedNodeMap<Attr> | null {
    return this._state.document._rules.noAttributes as null;
  }

  // No IDL of ours has the next three, so a program may have been using their names for its own data.

  get isConnected(): boolean {
    return this.getRootNode() === this._state.document;
  }
  set isConnected(value: boolean) {
    defineOwn(this, 'isConnected', value);
  }

  get lineNumber(): number | undefined {
    return placeOf(this)?.lineNumber;
  }
  set lineNumber(value: number | undefined) {
    defineOwn(this, 'lineNumber', value);
  }

  get columnNumber(): number | undefined {
    return placeOf(this)?.columnNumber;
  }
  set columnNumber(value: number | undefined) {
    defineOwn(this, 'columnNumber', value);
  }

  getRootNode(): Node {
    return rootOf(this);
  }

  hasChildNodes(): boolean {
    return this._first !== null;
  }

  hasAttributes(): boolean {
    return false;
  }

  appendChild<T extends dom.Node>(newChild: T): T {
    const member = 'Node.appendChild';
    insertChild(this, asNode(newChild, member), null, member);
    return newChild;
  }

  insertBefore<T extends dom.Node>(newChild: T, refChild: Node | null): T {
    const member = 'Node.insertBefore';
    insertChild(this, asNode(newChild, member), refChild == null ? null : asNode(refChild, member), member);
    return newChild;
  }

  replaceChild<T extends dom.Node>(newChild: Node, oldChild: T): T {
    const member = 'Node.replaceChild';
    replaceChild(this, asNode(newChild, member), asNode(oldChild, member), member);
    return oldChild;
  }

  removeChild<T extends dom.Node>(oldChild: T): T {
    const member = 'Node.removeChild';
    removeChild(this, asNode(oldChild, member), member);
    return oldChild;
  }

  before(...nodes: Insertable[]): void {
    if (this._parent !== null) insertAll(this._parent, nodes, this, [], 'Node.before');
  }

  after(...nodes: Insertable[]): void {
    if (this._parent !== null) insertAll(this._parent, nodes, this._next, [], 'Node.after');
  }

  replaceWith(...nodes: Insertable[]): void {
    if (this._parent !== null) insertAll(this._parent, nodes, this._next, [this], 'Node.replaceWith');
  }

  remove(): void {
    if (this._parent !== null) removeChild(this._parent, this, 'Node.remove');
  }

  canAppend(newChild: Node): boolean {
    const member = 'Node.canAppend';
    try {
      checkInsertion(this, asNode(newChild, member), null, member);
      return true;
    } catch (error) {
      if (error instanceof DOMException) return false;
      throw error;
    }
  }

  cloneNode(deep?: boolean): this {
    const clone = this._copy(Boolean(deep));
    notifyOfCopy(NODE_CLONED, this, clone);
    return clone as this;
  }

  normalize(): void {
    normalize(this);
  }

  isSupported(feature: string, version: string | null): boolean {
    return supports(this, feature, version, 'Node.isSupported');
  }

  getFeature(feature: string, version: string | null): this | null {
    return supports(this, feature, version, 'Node.getFeature') ? this : null;
  }

  contains(other: Node | null): boolean {
    return other != null && contains(this, asNode(other, 'Node.contains'));
  }

  compareDocumentPosition(other: Node): number {
    return comparePosition(this, asNode(other, 'Node.compareDocumentPosition'));
  }

  isSameNode(other: Node | null): boolean {
    return this === other;
  }

  isEqualNode(arg: Node | null): boolean {
    return arg != null && areEqual(this, asNode(arg, 'Node.isEqualNode'));
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    const text = asOptionalString(prefix, 'Node.lookupNamespaceURI');
    // Only null asks for the default namespace.
    return text === '' && !this._state.document._rules.hasEmptyPrefix
      ? null
      : namespaceOfPrefix(this, text ?? '');
  }

  lookupPrefix(namespaceURI: string | null): string | null {
    const uri = asNamespace(namespaceURI, 'Node.lookupPrefix');
    return uri === null ? null : prefixOfNamespace(this, uri, this._state.document._rules.hasEmptyPrefix);
  }

  isDefaultNamespace(namespaceURI: string | null): boolean {
    return isDefaultNamespace(this, asNamespace(namespaceURI, 'Node.isDefaultNamespace'));
  }

  getUserData(key: string): unknown {
    return getUserData(this, asString(key, 'Node.getUserData'));
  }

  setUserData(key: string, data: unknown, handler: dom.UserDataHandler | null = null): unknown {
    return setUserData(this, asString(key, 'Node.setUserData'), data, handler);
  }

  toString(options?: unknown): string {
    return this._state.document._rules.markupOf(this, options);
  }

  addEventListener(type: string, listener: dom.EventListener, useCapture?: boolean): void {
    addListener(this, type, listener, useCapture);
  }

  removeEventListener(type: string, listener: dom.EventListener, useCapture?: boolean): void {
    removeListener(this, type, listener, useCapture);
  }

  dispatchEvent(evt: Event): boolean {
    return dispatch(this, asEvent(evt, 'EventTarget.dispatchEvent'));
  }

  subTreeDispatchEvent(evt: Event): void {
    dispatchToSubtree(this, asEvent(evt, 'Node.subTreeDispatchEvent'));
  }

  /** Appends a new node to a tree under construction: no checks, no events, and no word to live lists. */
  _append(child: Node): void {
    const last = this._last;
    child._parent = this;
    child._previous = last;
    if (last === null) this._first = child;
    else last._next = child;
    this._last = child;
  }

  /** As `cloneNode`, but it tells no handler. */
  _copy(deep: boolean): Node {
    const clone = this._clone(this._state.document);
    if (deep) cloneChildren(this, clone);
    return clone;
  }

  /** A copy for `document`, without children. */
  abstract _clone(document: Document): Node;

  /** As `_clone`, but by the rules of `importNode`. */
  _import(document: Document): Node {
    return this._clone(document);
  }

  /** Visits those of an element's Attr nodes that have been made. */
  _forEachAttr(_visit: (attr: Node) => void): void {}

  /** The state record, which is then safe to write to. */
  _ownState(): NodeState {
    const state = this._state;
    return state.isShared ? (this._state = new NodeState(state.document, state.readOnly)) : state;
  }

  /** Covers the node and its attributes, but not its children. */
  _makeReadOnly(): void {
    if (this._state.isShared) this._state = this._state.document._readOnlyState;
    else this._state.readOnly = true;
    this._forEachAttr(freeze);
  }

  /** One short line, for messages and `console.log`. */
  _describe(): string {
    const kind = this[Symbol.toStringTag];
    return this.nodeName.startsWith('#') ? kind : `${kind} ${this.nodeName}`;
  }

  [INSPECT](): string {
    return `[${this._describe()}]`;
  }
}

function defineOwn(node: Node, name: string, value: unknown): void {
  Object.defineProperty(node, name, { value, writable: true, enumerable: true, configurable: true });
}

export function asNode(value: unknown, member: string): Node {
  if (value instanceof Node) return value;
  throw wrongArgument(member, 'an idlsmith Node', value);
}
