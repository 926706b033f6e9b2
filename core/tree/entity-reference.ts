import type * as dom from '../../generated/typescript/index.js';
import { ENTITY_REFERENCE_NODE } from './constants.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';
import type { Node } from './node.js';

/** Read-only from the start. Whoever builds its children makes them so too. */
export class EntityReference extends ContentNode implements dom.EntityReference {
  readonly _name: string;

  constructor(document: Document, name: string) {
    super();
    this._state = document._readOnlyState;
    this.$wrapper = undefined;
    this._parent = this._previous = this._next = this._first = this._last = null;
    this._name = name;
  }

  get nodeType(): number {
    return ENTITY_REFERENCE_NODE;
  }

  get nodeName(): string {
    return this._name;
  }

  get [Symbol.toStringTag](): string {
    return 'EntityReference';
  }

  /** Always deep, since the children are the entity's value and could not be added later. */
  override cloneNode(_deep: boolean): Node {
    return super.cloneNode(true);
  }

  _clone(document: Document): EntityReference {
    return new EntityReference(document, this._name);
  }

  override _import(document: Document): EntityReference {
    return document.createEntityReference(this._name);
  }
}
