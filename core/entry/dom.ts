// idlsmith/dom
import type { DOMImplementation } from '../../generated/typescript/index.js';
import { implementation as core } from '../interfaces/dom-implementation.js';

export type {
  AbstractView,
  DOMErrorHandler,
  DOMErrorHandlerObject,
  DOMObject,
  DOMTimeStamp,
  DOMUserData,
  EventListener,
  EventListenerObject,
  ParentNode,
  UserDataHandlerObject,
  XPathNSResolver,
  XPathNSResolverObject,
} from '../../generated/typescript/index.js';
export { UserDataHandler } from '../../generated/typescript/index.js';
export * from '../tree/constants.js';
export * from './dom/html-interfaces.js';
export * from './dom/interfaces.js';
export * from '../loading.js';
export { evaluateXPath, type XPathOptions, type XPathValue } from '../xpath/evaluate-xpath.js';

/** Makes documents and document types. */
export const implementation: DOMImplementation = core;
