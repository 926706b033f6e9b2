import type * as dom from '../../generated/typescript/index.js';
import { link, unlink } from '../mutation/links.js';
import { ENTITY_REFERENCE_NODE } from '../tree/constants.js';
import { firstState } from '../tree/node-state.js';
import { childrenOf } from '../tree/traversal.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';
import type { Node } from './node.js';

/** Read-only from the start (Level 3 Core, 1.5). Whoever builds its children makes them so too. */
export class EntityReference extends ContentNode implements dom.EntityReference {
  readonly _name: string;
  /** Whether its content was copied from the Entity node, and so has not seen the prefixes around it. */
  _isUnbound = false;

  constructor(document: Document, name: string) {
    super();
    this._state = firstState(this, document, true);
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
  override _copy(_deep: boolean): Node {
    return super._copy(true);
  }

  /** Takes the content that its document gives the entity now. */
  _renewContent(): void {
    while (this._last !== null) unlink(this._last);
    for (const child of childrenOf(this._state.document._referenceTo(this._name))) {
      unlink(child);
      link(this, child, null);
    }
    this._isUnbound = true;
  }

  _clone(document: Document): EntityReference {
    return Object.assign(new EntityReference(document, this._name), { _isUnbound: this._isUnbound });
  }

  override _import(document: Document): EntityReference {
    return document.createEntityReference(this._name);
  }
}
