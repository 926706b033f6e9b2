// The class behind each interface, by the interface's name.
export { Attr } from './tree/attr.js';
export { CDATASection } from './tree/cdata-section.js';
export { CharacterData } from './tree/character-data.js';
export { Comment } from './tree/comment.js';
export { Document, Document as DocumentEvent } from './tree/document.js';
export { DocumentFragment } from './tree/document-fragment.js';
export { DocumentType } from './tree/document-type.js';
export { DOMException } from './tree/dom-exception.js';
export { DOMImplementation } from './tree/dom-implementation.js';
export { Element } from './tree/element.js';
export { Entity } from './tree/entity.js';
export { EntityReference } from './tree/entity-reference.js';
export { NamedNodeMap } from './tree/named-node-map.js';
export { Node, Node as EventTarget } from './tree/node.js';
export { NodeList } from './tree/node-list.js';
export { Notation } from './tree/notation.js';
export { ProcessingInstruction } from './tree/processing-instruction.js';
export { DOMStringList } from './tree/string-list.js';
export { Text } from './tree/text.js';
export { TypeInfo } from './tree/type-info.js';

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
