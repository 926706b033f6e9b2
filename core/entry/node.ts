export { parseXmlFile, writeDocument, type XmlFileOptions } from '../files/documents.js';
