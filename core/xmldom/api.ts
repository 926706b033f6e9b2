// The values of `idlsmith/xmldom`, by xmldom's names.
export { Attr } from '../interfaces/attr.js';
export { CDATASection } from '../interfaces/cdata-section.js';
export { DataNode as CharacterData } from '../interfaces/character-data.js';
export { Comment } from '../interfaces/comment.js';
export { Document } from '../interfaces/document.js';
export { DocumentFragment } from '../interfaces/document-fragment.js';
export { DocumentType } from '../interfaces/document-type.js';
export { Element } from '../interfaces/element.js';
export { Entity } from '../interfaces/entity.js';
export { EntityReference } from '../interfaces/entity-reference.js';
export { Node } from '../interfaces/node.js';
export { Notation } from '../interfaces/notation.js';
export { ProcessingInstruction } from '../interfaces/processing-instruction.js';
export { Text } from '../interfaces/text.js';

export {
  assign,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
  NAMESPACE,
  normalizeLineEndings,
} from './conventions.js';
export { DOMImplementation } from './documents.js';
export { DOMParser } from './dom-parser.js';
export * from './errors.js';
export { LiveNodeList, NamedNodeMap, NodeList } from './lists.js';
export { XMLSerializer } from './serializer.js';
