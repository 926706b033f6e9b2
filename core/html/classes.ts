// The class behind each HTML interface, by the interface's name.
export { HTMLCollection } from '../interfaces/collection.js';
export { HTMLDocument } from './document.js';
export { HTMLElement } from './element.js';
export * from './elements/index.js';
