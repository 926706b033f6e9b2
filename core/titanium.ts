import { serialize } from './serialize.js';
import type { Document } from './tree/document.js';
import type { Node } from './tree/node.js';
import { parseXml } from './xml/parse.js';

/** The functions of Titanium's `Ti.XML`. */
export const XML = {
  parseString: (xml: string): Document => parseXml(xml),
  serializeToString: (node: Node): string => serialize(node),
};
