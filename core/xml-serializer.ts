import { serializeAsXml } from './serialize.js';
import type { Node } from './tree/node.js';

/** The browsers' interface to the serializer. It writes XML even for an HTML document. */
export class XMLSerializer {
  serializeToString(node: Node): string {
    return serializeAsXml(node, 'XMLSerializer.serializeToString');
  }
}
