import * as dom from '../../generated/typescript/index.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import { Node } from '../interfaces/node.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { noConstructor } from '../tree/arguments.js';
import { NOT_SUPPORTED_ERR, XPATH_NAMESPACE_NODE } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';
import { declarationOf, XML_NAMESPACE } from '../tree/names.js';
import { bindingsAt } from '../tree/namespaces.js';
import { keepInOrder } from '../tree/position.js';

export class XPathNamespace extends Node implements dom.XPathNamespace {
  declare _first: null;
  declare _last: null;
  declare _owner: Element;

  static {
    defineConstants(this, dom.XPathNamespace);
  }

  constructor(
    owner: Element,
    /** Empty for the default namespace. */
    readonly _prefix: string,
    private readonly _uri: string,
  ) {
    super();
    if (!(owner instanceof Node)) throw noConstructor(this);
    this._state = owner._state.document._readOnlyState;
    this.$wrapper = undefined;
    this._owner = owner;
  }

  get nodeType(): number {
    return XPATH_NAMESPACE_NODE;
  }

  get nodeName(): string {
    return '#namespace';
  }

  get [Symbol.toStringTag](): string {
    return 'XPathNamespace';
  }

  get ownerElement(): Element {
    return this._owner;
  }

  override get nodeValue(): string {
    return this._uri;
  }
  override set nodeValue(_value: string | null) {
    checkWritable(this, 'Node.nodeValue');
  }

  override get namespaceURI(): string {
    return this._uri;
  }

  override get prefix(): string | null {
    return this._prefix || null;
  }
  override set prefix(_value: string | null) {
    checkWritable(this, 'Node.prefix');
  }

  override get localName(): string | null {
    return this.prefix;
  }

  _clone(): never {
    throw domError(NOT_SUPPORTED_ERR, 'Node.cloneNode', 'a namespace node cannot be copied');
  }

  override _describe(): string {
    return `XPathNamespace ${declarationOf(this._prefix)}="${this._uri}"`;
  }
}

export function namespaceNodesOf(element: Element): XPathNamespace[] {
  const bindings = new Map([['xml', XML_NAMESPACE], ...bindingsAt(element)]);
  const nodes = [...bindings]
    .filter(([, uri]) => uri !== '')
    .map(([prefix, uri]) => new XPathNamespace(element, prefix, uri));
  keepInOrder(nodes);
  return nodes;
}
