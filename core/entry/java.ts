// idlsmith/dom/java: org.w3c.dom's accessors, and JAXP's way to get a document.
export * from '../../generated/java/index.js';
export { XmlParseError } from '../xml/error.js';
export { DOMException, EventException, XPathException } from './dom/interfaces.js';
export { DocumentBuilder } from './java/document-builder.js';
export { DocumentBuilderFactory, ParserConfigurationException } from './java/document-builder-factory.js';
