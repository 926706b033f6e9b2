// What `idlsmith/dom` offers for loading and saving.
export { DOMParser } from './dom-parser.js';
export { type HtmlParseOptions, parseHtml } from './html/parse.js';
export { serialize, type SerializeOptions } from './serialize.js';
export { XML } from './titanium.js';
export { XmlParseError } from './xml/error.js';
export type { EntityResolver, XmlLimits, XmlParseOptions, XmlWarning } from './xml/options.js';
export { parseXml } from './xml/parse.js';
export { XMLSerializer } from './xml-serializer.js';
