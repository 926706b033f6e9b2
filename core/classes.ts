// The class behind each interface, by the interface's name.
export { Attr } from './interfaces/attr.js';
export { CDATASection } from './interfaces/cdata-section.js';
export { CharacterData } from './interfaces/character-data.js';
export { Comment } from './interfaces/comment.js';
export { Document, Document as DocumentEvent } from './interfaces/document.js';
export { DocumentFragment } from './interfaces/document-fragment.js';
export { DocumentType } from './interfaces/document-type.js';
export { DOMException } from './interfaces/dom-exception.js';
export { DOMImplementation } from './interfaces/dom-implementation.js';
export { Element } from './interfaces/element.js';
export { Entity } from './interfaces/entity.js';
export { EntityReference } from './interfaces/entity-reference.js';
export { NamedNodeMap } from './interfaces/named-node-map.js';
export { Node, Node as EventTarget } from './interfaces/node.js';
export { NodeList } from './interfaces/node-list.js';
export { Notation } from './interfaces/notation.js';
export { ProcessingInstruction } from './interfaces/processing-instruction.js';
export { DOMStringList } from './interfaces/string-list.js';
export { Text } from './interfaces/text.js';
export { TypeInfo } from './interfaces/type-info.js';

export { DOMConfiguration } from './normalization/configuration.js';
export { DOMError, DOMLocator } from './normalization/dom-error.js';

export { XPathEvaluator, XPathExpression } from './xpath/evaluator.js';
export { XPathException } from './xpath/exception.js';
export { XPathNamespace } from './xpath/namespace-node.js';
export { XPathResult } from './xpath/result.js';

export { Event } from './events/event.js';
export { EventException } from './events/event-exception.js';
export { MouseEvent } from './events/mouse-event.js';
export { MutationEvent } from './events/mutation-event.js';
export { UIEvent } from './events/ui-event.js';

export * from './html/classes.js';
