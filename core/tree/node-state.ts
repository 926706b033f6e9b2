import type { Listeners } from '../events/listeners.js';
import type { Attr } from '../interfaces/attr.js';
import type { HTMLCollection } from '../interfaces/collection.js';
import type { Document } from '../interfaces/document.js';
import type { NamedNodeMap } from '../interfaces/named-node-map.js';
import type { Node } from '../interfaces/node.js';
import type { WatchingList } from '../lists/child-list.js';
import { noConstructor } from './arguments.js';
import type { AttributeIndex } from './attribute-index.js';

/**
 * All that a node knows beyond its links and content, behind one field. The nodes of a document share
 * two of these records, a writable and a read-only one, until `Node._ownState` gives a node its own.
 */
export class NodeState {
  childList: WatchingList | null = null;
  children: HTMLCollection | null = null;
  attributeMap: NamedNodeMap<Attr> | null = null;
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

/** The state that a new node starts with. Only the core passes a document to a node's constructor. */
export function firstState(node: Node, document: Document, readOnly = false): NodeState {
  const state = readOnly ? document?._readOnlyState : document?._writableState;
  if (state === undefined) throw noConstructor(node);
  return state;
}
