import type * as dom from '../generated/typescript/index.js';
import { serializeAsXml } from './serialize.js';

/** The browsers' interface to the serializer. It writes XML even for an HTML document. */
export class XMLSerializer {
  serializeToString(node: dom.Node): string {
    return serializeAsXml(node, 'XMLSerializer.serializeToString');
  }
}
