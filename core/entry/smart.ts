// idlsmith/dom/smart: GMetaDOM's smart pointers, and its way to load and save a document.
export * from '../../generated/smart/index.js';
export { XmlParseError } from '../xml/error.js';
export { DOMException, EventException, XPathException } from './dom/interfaces.js';
export * from './gdome/modes.js';
export { DOMImplementation } from './smart/dom-implementation.js';
