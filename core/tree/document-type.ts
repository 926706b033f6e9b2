import type * as dom from '../../generated/typescript/index.js';
import { recountListeners } from '../events/listeners.js';
import type { AttributeDefault } from './attribute-defaults.js';
import { DOCUMENT_TYPE_NODE } from './constants.js';
import { cloneChildren } from './copy.js';
import { DeclarationMap } from './declaration-map.js';
import type { Document } from './document.js';
import type { Entity } from './entity.js';
import type { NamedNodeMap } from './named-node-map.js';
import { Node } from './node.js';
import type { Notation } from './notation.js';

/** A parser fills the tables. Nothing changes them afterwards. */
export class DocumentType extends Node implements dom.DocumentType {
  declare _first: null;
  declare _last: null;
  _internalSubset: string | null = null;
  /** Whether it came from XML, where an empty identifier is not the same as none. */
  _isParsed = false;
  /** The general entities. */
  readonly _entities = new Map<string, Entity>();
  readonly _notations = new Map<string, Notation>();
  /** By the qualified name of the element, then of the attribute. */
  _attributeDefaults = new Map<string, Map<string, AttributeDefault>>();
  /** The names of the attributes of type ID, by the qualified name of the element. */
  _idAttributes = new Map<string, string[]>();
  /** True from `createDocumentType` until a document takes the node. Its document is a stand-in until then. */
  _unused = false;
  #entityMap: NamedNodeMap | null = null;
  #notationMap: NamedNodeMap | null = null;

  constructor(
    document: Document,
    readonly _name: string,
    readonly _publicId: string | null,
    readonly _systemId: string | null,
  ) {
    super();
    this._state = document._readOnlyState;
    this.$wrapper = undefined;
    this._parent = this._previous = this._next = null;
  }

  get nodeType(): number {
    return DOCUMENT_TYPE_NODE;
  }

  get nodeName(): string {
    return this._name;
  }

  get [Symbol.toStringTag](): string {
    return 'DocumentType';
  }

  override get ownerDocument(): Document | null {
    return this._unused ? null : this._state.document;
  }

  get name(): string {
    return this._name;
  }

  get publicId(): string | null {
    return this._publicId;
  }

  get systemId(): string | null {
    return this._systemId;
  }

  get internalSubset(): string | null {
    return this._internalSubset;
  }

  get entities(): NamedNodeMap {
    return (this.#entityMap ??= new DeclarationMap(this._entities, (entity) => entity._built()));
  }

  get notations(): NamedNodeMap {
    return (this.#notationMap ??= new DeclarationMap(this._notations, (notation) => notation));
  }

  override cloneNode(_deep: boolean): DocumentType {
    const clone = this._clone(this._state.document);
    clone._unused = this._unused;
    return clone;
  }

  _adopt(document: Document): void {
    this._ownState().document = document;
    this._unused = false;
    recountListeners(this);
  }

  _clone(document: Document): DocumentType {
    const clone = new DocumentType(document, this._name, this._publicId, this._systemId);
    clone._internalSubset = this._internalSubset;
    clone._isParsed = this._isParsed;
    clone._attributeDefaults = this._attributeDefaults;
    clone._idAttributes = this._idAttributes;
    for (const [name, notation] of this._notations) clone._notations.set(name, notation._clone(document));
    for (const [name, entity] of this._entities) {
      const copy = entity._clone(document);
      copy._build = () => cloneChildren(entity._built(), copy);
      clone._entities.set(name, copy);
    }
    return clone;
  }
}
