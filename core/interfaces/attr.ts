import type * as dom from '../../generated/typescript/index.js';
import { announceAttribute, announceSubtree } from '../events/mutation-events.js';
import { isIdAt } from '../lists/id-index.js';
import { cloneChildren, importChildren } from '../mutation/copy.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { link, unlink } from '../mutation/links.js';
import { isHeard } from '../mutation/mutation.js';
import { asOptionalString, asText, wrongArgument } from '../tree/arguments.js';
import { nameAt, positionOfAttr, setSlotValue, valueAt } from '../tree/attribute-slots.js';
import { ATTRIBUTE_NODE, MODIFICATION, NAMESPACE_ERR } from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { checkAttributeName, localNameOf, type Name, withPrefix } from '../tree/names.js';
import { firstState } from '../tree/node-state.js';
import { textOf } from '../tree/traversal.js';
import type { Document } from './document.js';
import { domError } from './dom-exception.js';
import type { Element } from './element.js';
import { Node } from './node.js';
import { Text } from './text.js';
import { TypeInfo } from './type-info.js';

interface Children {
  first: Node | null;
  last: Node | null;
}

export class Attr extends Node implements dom.Attr {
  _name: Name;
  declare _owner: Element | null;
  _specified: boolean;
  /** Whether `setIdAttribute` has made it an ID. */
  _isDeclaredId: boolean;
  /** A string, until someone asks for the children. */
  _content: string | Children;

  constructor(document: Document, name: Name, value: string) {
    super();
    this._state = firstState(this, document);
    this.$wrapper = undefined;
    this._name = name;
    this._owner = null;
    this._specified = true;
    this._isDeclaredId = false;
    this._content = value;
  }

  get nodeType(): number {
    return ATTRIBUTE_NODE;
  }

  get nodeName(): string {
    return this._name.qualifiedName;
  }

  get [Symbol.toStringTag](): string {
    return 'Attr';
  }

  override get nodeValue(): string {
    return this.value;
  }
  override set nodeValue(value: string | null) {
    checkWritable(this, 'Node.nodeValue');
    this._setValue(asOptionalString(value, 'Node.nodeValue') ?? '');
  }

  override get namespaceURI(): string | null {
    return this._name.namespaceURI;
  }

  override get localName(): string | null {
    return localNameOf(this);
  }

  override get prefix(): string | null {
    return this._name.prefix;
  }
  override set prefix(value: string | null) {
    const member = 'Node.prefix';
    const prefix = asOptionalString(value, member) || null;
    checkWritable(this, member);
    if (prefix === this._name.prefix) return;
    const qualifiedName = withPrefix(this._name, prefix, member);
    if (this.name === 'xmlns') throw domError(NAMESPACE_ERR, member, 'the attribute "xmlns" takes no prefix');
    checkAttributeName(this.namespaceURI, qualifiedName, member);
    const name = this._state.document._names.namespaced(this.namespaceURI, qualifiedName);
    this._owner?._renameAttr(this, name);
    this._name = name;
    // The DTD has no default of the new name, so only a specified attribute would be saved.
    this._specified = true;
  }

  get name(): string {
    return this._name.qualifiedName;
  }

  get specified(): boolean {
    return this._specified;
  }

  get ownerElement(): Element | null {
    return this._owner;
  }

  get value(): string {
    return typeof this._content === 'string' ? this._content : textOf(this);
  }
  set value(value: string) {
    checkWritable(this, 'Attr.value');
    this._setValue(asText(this, value, 'Attr.value'));
  }

  get schemaTypeInfo(): TypeInfo {
    return new TypeInfo(this._owner?._declarationOf(this._name) ?? null);
  }

  get isId(): boolean {
    return this._owner !== null && isIdAt(this._owner, positionOfAttr(this._owner, this));
  }

  /** Always deep, since the children are the value (Level 3 Core, Node.cloneNode). */
  override _copy(_deep: boolean): Attr {
    return this._clone(this._state.document);
  }

  get _first(): Node | null {
    return this._children().first;
  }
  set _first(node: Node | null) {
    this._children().first = node;
  }

  get _last(): Node | null {
    return this._children().last;
  }
  set _last(node: Node | null) {
    this._children().last = node;
  }

  _children(): Children {
    if (typeof this._content !== 'string') return this._content;
    const text = this._content === '' ? null : new Text(this._state.document, this._content);
    if (text !== null) {
      text._parent = this;
      if (this._state.readOnly) text._makeReadOnly();
    }
    return (this._content = { first: text, last: text });
  }

  _setValue(value: string): void {
    const previous = this.value;
    if (typeof this._content === 'string') {
      this._content = value;
    } else {
      while (this._last !== null) unlink(this._last);
      if (value !== '') link(this, new Text(this._state.document, value), null);
    }
    this._valueChanged(previous);
  }

  _valueChanged(previous: string): void {
    const owner = this._owner;
    this._specified = true;
    owner?._noteAttribute(this._name);
    if (!isHeard(this)) return;
    if (owner !== null) announceAttribute(owner, this, MODIFICATION, previous, this.value);
    announceSubtree(owner ?? this);
  }

  _release(): void {
    this._owner = null;
    this._specified = true;
    this._isDeclaredId = false;
  }

  /** Unlike other nodes, an Attr is copied with its children. */
  _clone(document: Document): Attr {
    return copyAttr(this, document, this._name, cloneChildren);
  }

  override _import(document: Document): Attr {
    return copyAttr(this, document, document._importAttributeName(this._name, null), importChildren);
  }

  override _describe(): string {
    return `Attr ${this.name}=${quote(this.value)}`;
  }
}

function copyAttr(attr: Attr, document: Document, name: Name, copyChildren: typeof cloneChildren): Attr {
  if (typeof attr._content === 'string') return new Attr(document, name, attr._content);
  const copy = new Attr(document, name, '');
  copyChildren(attr, copy);
  return copy;
}

/** The Attr node, which is made if need be. */
export function attrAt(element: Element, at: number): Attr {
  const slots = element._attributes;
  const value = slots[at + 1];
  if (value instanceof Attr) return value;
  const attr = new Attr(element._state.document, nameAt(slots, at), valueAt(slots, at));
  attr._owner = element;
  attr._specified = typeof value === 'string';
  if (element._state.readOnly) attr._makeReadOnly();
  setSlotValue(element, at, attr);
  return attr;
}

export function attrOrNull(element: Element, at: number): Attr | null {
  return at < 0 ? null : attrAt(element, at);
}

export function asAttr(value: unknown, member: string): Attr {
  if (value instanceof Attr) return value;
  throw wrongArgument(member, 'an idlsmith Attr', value);
}
