import type * as dom from '../../generated/typescript/index.js';
import { IndexedList } from '../lists/indexed-list.js';
import type { Node } from './node.js';

export abstract class NamedNodeMap<T extends Node = Node>
  extends IndexedList<T>
  implements dom.NamedNodeMap<T>
{
  get [Symbol.toStringTag](): string {
    return 'NamedNodeMap';
  }

  /** For a map that holds its items, and so has to hear of changes. */
  _changed?(): void;

  abstract getNamedItem(name: string): T | null;
  abstract getNamedItemNS(namespaceURI: string | null, localName: string): T | null;
  abstract setNamedItem(arg: Node): T | null;
  abstract setNamedItemNS(arg: Node): T | null;
  abstract removeNamedItem(name: string): T;
  abstract removeNamedItemNS(namespaceURI: string | null, localName: string): T;
}
