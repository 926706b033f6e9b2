import type { Listeners } from '../events/listeners.js';
import type { AttributeIndex } from './attribute-index.js';
import type { ChildList } from './child-list.js';
import type { Document } from './document.js';
import type { NamedNodeMap } from './named-node-map.js';

/**
 * All that a node knows beyond its links and content, behind one field. The nodes of a document share
 * two of these records, a writable and a read-only one, until `Node._ownState` gives a node its own.
 */
export class NodeState {
  childList: ChildList | null = null;
  attributeMap: NamedNodeMap | null = null;
  attributeIndex: AttributeIndex | null = null;
  listeners: Listeners | null = null;

  constructor(
    public document: Document,
    public readOnly: boolean,
  ) {}

  get isShared(): boolean {
    return this === this.document._writableState || this === this.document._readOnlyState;
  }
}
