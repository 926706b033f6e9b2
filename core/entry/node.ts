export { parseXmlFile, writeDocument, type XmlFileOptions } from '../files/documents.js';
export { parseHtmlFile } from '../files/html.js';
