import type * as dom from '../../generated/typescript/index.js';
import { IndexedList } from './indexed-list.js';
import type { Node } from './node.js';

export abstract class NamedNodeMap extends IndexedList<Node> implements dom.NamedNodeMap {
  get [Symbol.toStringTag](): string {
    return 'NamedNodeMap';
  }

  abstract getNamedItem(name: string): Node | null;
  abstract getNamedItemNS(namespaceURI: string | null, localName: string): Node | null;
  abstract setNamedItem(arg: Node): Node | null;
  abstract setNamedItemNS(arg: Node): Node | null;
  abstract removeNamedItem(name: string): Node;
  abstract removeNamedItemNS(namespaceURI: string | null, localName: string): Node;
}
