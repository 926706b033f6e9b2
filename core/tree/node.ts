import * as dom from '../../generated/typescript/index.js';
import { dispatch, dispatchToSubtree } from '../events/dispatch.js';
import { asEvent, type Event } from '../events/event.js';
import { addListener, removeListener } from '../events/listeners.js';
import { asOptionalString, asString, wrongArgument } from './arguments.js';
import { ChildList } from './child-list.js';
import { NAMESPACE_ERR } from './constants.js';
import { cloneChildren, freeze } from './copy.js';
import { defineConstants } from './define-constants.js';
import { INSPECT } from './describe.js';
import type { Document } from './document.js';
import { domError, DOMException } from './dom-exception.js';
import { hasFeature } from './features.js';
import { checkInsertion, checkWritable } from './hierarchy.js';
import { insertChild, removeChild, replaceChild } from './mutation.js';
import type { NamedNodeMap } from './named-node-map.js';
import type { NodeList } from './node-list.js';
import { NodeState } from './node-state.js';
import { normalize } from './normalize.js';

/**
 * Members that start with `_` are internal to the core.
 *
 * There is no constructor here: one that every kind of node ran would see too many shapes to stay fast.
 * Each subclass sets the links that it can have, and inherits null for the rest.
 */
export abstract class Node implements dom.Node {
  declare _state: NodeState;
  /** Generated bindings cache the node's wrapper here. The core only makes room for it. */
  declare $wrapper: unknown;
  declare _parent: Node | null;
  declare _previous: Node | null;
  declare _next: Node | null;
  abstract _first: Node | null;
  abstract _last: Node | null;

  static {
    defineConstants(this, dom.Node);
    for (const link of ['_parent', '_previous', '_next', '_first', '_last']) {
      Object.defineProperty(this.prototype, link, { value: null, writable: true });
    }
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

  get ownerDocument(): Document | null {
    return this._state.document;
  }

  get parentNode(): Node | null {
    return this._parent;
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
    return this._state.childList ?? (this._ownState().childList = new ChildList(this));
  }

  get attributes(): NamedNodeMap | null {
    return null;
  }

  hasChildNodes(): boolean {
    return this._first !== null;
  }

  hasAttributes(): boolean {
    return false;
  }

  appendChild(newChild: Node): Node {
    const member = 'Node.appendChild';
    insertChild(this, asNode(newChild, member), null, member);
    return newChild;
  }

  insertBefore(newChild: Node, refChild: Node | null): Node {
    const member = 'Node.insertBefore';
    insertChild(this, asNode(newChild, member), refChild == null ? null : asNode(refChild, member), member);
    return newChild;
  }

  replaceChild(newChild: Node, oldChild: Node): Node {
    const member = 'Node.replaceChild';
    replaceChild(this, asNode(newChild, member), asNode(oldChild, member), member);
    return oldChild;
  }

  removeChild(oldChild: Node): Node {
    const member = 'Node.removeChild';
    removeChild(this, asNode(oldChild, member), member);
    return oldChild;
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

  cloneNode(deep: boolean): Node {
    const clone = this._clone(this._state.document);
    if (deep) cloneChildren(this, clone);
    return clone;
  }

  normalize(): void {
    normalize(this);
  }

  isSupported(feature: string, version: string | null): boolean {
    return hasFeature(asString(feature, 'Node.isSupported'), asOptionalString(version, 'Node.isSupported'));
  }

  addEventListener(type: string, listener: dom.EventListener, useCapture: boolean): void {
    addListener(this, type, listener, useCapture);
  }

  removeEventListener(type: string, listener: dom.EventListener, useCapture: boolean): void {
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

export function asNode(value: unknown, member: string): Node {
  if (value instanceof Node) return value;
  throw wrongArgument(member, 'an idlsmith Node', value);
}
