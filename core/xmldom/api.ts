// The values of `idlsmith/xmldom`, by xmldom's names.
export { Attr } from '../tree/attr.js';
export { CDATASection } from '../tree/cdata-section.js';
export { DataNode as CharacterData } from '../tree/character-data.js';
export { Comment } from '../tree/comment.js';
export { Document } from '../tree/document.js';
export { DocumentFragment } from '../tree/document-fragment.js';
export { DocumentType } from '../tree/document-type.js';
export { Element } from '../tree/element.js';
export { Entity } from '../tree/entity.js';
export { EntityReference } from '../tree/entity-reference.js';
export { Node } from '../tree/node.js';
export { Notation } from '../tree/notation.js';
export { ProcessingInstruction } from '../tree/processing-instruction.js';
export { Text } from '../tree/text.js';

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
