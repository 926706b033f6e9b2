import type * as dom from '../generated/typescript/index.js';
import { serialize } from './serialize.js';
import { parseXml } from './xml/parse.js';

/** The functions of Titanium's `Ti.XML`. */
export const XML = {
  parseString: (xml: string): dom.Document => parseXml(xml),
  serializeToString: (node: dom.Node): string => serialize(node),
};
