import type * as dom from '../../generated/typescript/index.js';
import { NOTATION_NODE } from '../tree/constants.js';
import { firstState } from '../tree/node-state.js';
import type { Document } from './document.js';
import { Node } from './node.js';

export class Notation extends Node implements dom.Notation {
  declare _first: null;
  declare _last: null;
  /** The file that declares it. */
  _declaredIn: string | null = null;

  constructor(
    document: Document,
    readonly _name: string,
    readonly _publicId: string | null,
    readonly _systemId: string | null,
  ) {
    super();
    this._state = firstState(this, document, true);
    this.$wrapper = undefined;
  }

  get nodeType(): number {
    return NOTATION_NODE;
  }

  get nodeName(): string {
    return this._name;
  }

  get [Symbol.toStringTag](): string {
    return 'Notation';
  }

  get publicId(): string | null {
    return this._publicId;
  }

  get systemId(): string | null {
    return this._systemId;
  }

  _clone(document: Document): Notation {
    return new Notation(document, this._name, this._publicId, this._systemId);
  }
}
