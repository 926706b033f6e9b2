import type * as dom from '../../generated/typescript/index.js';
import { DeclarationMap } from '../lists/declaration-map.js';
import { moveTo } from '../mutation/adoption.js';
import { cloneChildren } from '../mutation/copy.js';
import type { AttributeDefault } from '../tree/attribute-defaults.js';
import { DOCUMENT_TYPE_NODE } from '../tree/constants.js';
import { firstState } from '../tree/node-state.js';
import type { Dtd } from '../xml/dtd/declarations.js';
import type { Document } from './document.js';
import { Entity } from './entity.js';
import type { NamedNodeMap } from './named-node-map.js';
import { Node } from './node.js';
import type { Notation } from './notation.js';

/** A parser fills the tables. Nothing changes them afterwards. */
export class DocumentType extends Node implements dom.DocumentType {
  declare _first: null;
  declare _last: null;
  /** Empty for `[]`, which is saved again. */
  _internalSubset: string | null = null;
  /** What the getters give instead, for xmldom's programs: `''` for none, and identifiers with their quotes. */
  _spelling: Readonly<Record<'publicId' | 'systemId' | 'internalSubset', string>> | null = null;
  /** All that the XML parser read. Null for a doctype that came from elsewhere. */
  _dtd: Dtd | null = null;
  /** The general entities. */
  readonly _entities = new Map<string, Entity>();
  readonly _notations = new Map<string, Notation>();
  /** By the qualified name of the element, then of the attribute. */
  _attributeDefaults = new Map<string, Map<string, AttributeDefault>>();
  /** True from `createDocumentType` until a document takes the node. Its document is a stand-in until then. */
  _unused = false;
  #entityMap: NamedNodeMap<Entity> | null = null;
  #notationMap: NamedNodeMap<Notation> | null = null;

  constructor(
    document: Document,
    readonly _name: string,
    readonly _publicId: string | null,
    readonly _systemId: string | null,
  ) {
    super();
    this._state = firstState(this, document, true);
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
    return this._spelling?.publicId ?? this._publicId;
  }

  get systemId(): string | null {
    return this._spelling?.systemId ?? this._systemId;
  }

  get internalSubset(): string | null {
    return this._spelling?.internalSubset ?? (this._internalSubset || null);
  }

  get entities(): NamedNodeMap<Entity> {
    return (this.#entityMap ??= new DeclarationMap(this._entities, (entity) => entity._built()));
  }

  get notations(): NamedNodeMap<Notation> {
    return (this.#notationMap ??= new DeclarationMap(this._notations, (notation) => notation));
  }

  override _copy(_deep: boolean): DocumentType {
    const clone = this._clone(this._state.document);
    clone._unused = this._unused;
    return clone;
  }

  _adopt(document: Document): void {
    moveTo(document, this);
    this._unused = false;
  }

  _declare(node: Entity | Notation): void {
    node._owner = this;
    if (node instanceof Entity) this._entities.set(node._name, node);
    else this._notations.set(node._name, node);
  }

  _clone(document: Document): DocumentType {
    const clone = new DocumentType(document, this._name, this._publicId, this._systemId);
    clone._internalSubset = this._internalSubset;
    clone._spelling = this._spelling;
    clone._dtd = this._dtd;
    clone._attributeDefaults = this._attributeDefaults;
    for (const notation of this._notations.values())
      clone._declare(Object.assign(notation._clone(document), { _declaredIn: notation._declaredIn }));
    for (const entity of this._entities.values()) {
      const copy = entity._clone(document);
      copy._source = entity._source;
      copy._build = () => cloneChildren(entity._built(), copy);
      clone._declare(copy);
    }
    return clone;
  }
}
