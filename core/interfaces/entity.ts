import type * as dom from '../../generated/typescript/index.js';
import { freeze } from '../mutation/copy.js';
import { ENTITY_NODE } from '../tree/constants.js';
import { firstState } from '../tree/node-state.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';

/** What the parser knows of an entity. It may learn more after the node is made. */
export interface EntitySource {
  /** A string once the entity has been read. */
  readonly text: string | null | undefined;
  /** Where an external entity is. */
  readonly url: string | null;
  /** The file that declares it. */
  readonly declaredIn: string | null;
  readonly prolog: Prolog | null;
}

/** What the start of a file says of it. */
export interface Prolog {
  readonly inputEncoding: string | null;
  readonly xmlEncoding: string | null;
  readonly xmlVersion: string | null;
}

export class Entity extends ContentNode implements dom.Entity {
  /** Appends the children. It runs when the entity is first handed out, so an unused one costs nothing. */
  _build: ((entity: Entity) => void) | null = null;
  _source: EntitySource | null = null;

  constructor(
    document: Document,
    readonly _name: string,
    readonly _publicId: string | null,
    readonly _systemId: string | null,
    readonly _notationName: string | null,
  ) {
    super();
    this._state = firstState(this, document, true);
    this.$wrapper = undefined;
    this._first = this._last = null;
  }

  get nodeType(): number {
    return ENTITY_NODE;
  }

  get nodeName(): string {
    return this._name;
  }

  get [Symbol.toStringTag](): string {
    return 'Entity';
  }

  get publicId(): string | null {
    return this._publicId;
  }

  get systemId(): string | null {
    return this._systemId;
  }

  get notationName(): string | null {
    return this._notationName;
  }

  get inputEncoding(): string | null {
    return this._source?.prolog?.inputEncoding ?? null;
  }

  get xmlEncoding(): string | null {
    return this._source?.prolog?.xmlEncoding ?? null;
  }

  get xmlVersion(): string | null {
    return this._source?.prolog?.xmlVersion ?? null;
  }

  get _declaredIn(): string | null {
    return this._source?.declaredIn ?? null;
  }

  /** This entity, with its children in place. */
  _built(): this {
    const build = this._build;
    if (build !== null) {
      this._build = null;
      build(this);
      freeze(this);
    }
    return this;
  }

  _clone(document: Document): Entity {
    return new Entity(document, this._name, this._publicId, this._systemId, this._notationName);
  }
}
