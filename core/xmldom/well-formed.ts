// The serializer's `requireWellFormed`.
import { encodingNamed } from '../encoding/labels.js';
import type { Document } from '../interfaces/document.js';
import type { DocumentType } from '../interfaces/document-type.js';
import type { Node } from '../interfaces/node.js';
import * as types from '../tree/constants.js';
import { isQualifiedName } from '../tree/names.js';
import { shorten } from '../xml/error.js';
import { checkAllowed, Escaper, unwritable } from '../xml/write/escaper.js';
import { writeLeaf } from '../xml/write/leaves.js';
import { ReferenceWriter } from '../xml/write/references.js';
import { checkOutline } from '../xml/write/writer.js';

/** Throws INVALID_STATE_ERR if the node's own markup would not parse, or would parse as something else. */
export function checkWellFormed(node: Node): void {
  const { nodeType: type, nodeName: name, nodeValue: data } = node;
  if (type === types.DOCUMENT_NODE) return checkOutline(node as Document);
  if (type === types.DOCUMENT_FRAGMENT_NODE) return;
  if (type === types.ELEMENT_NODE || type === types.ATTRIBUTE_NODE) {
    if (!isQualifiedName(name)) throw unwritable(`"${shorten(name)}" is not a qualified name`);
    return checkAllowed(data ?? '', 'an attribute value');
  }
  if (type === types.CDATA_SECTION_NODE && data!.includes(']]>'))
    throw unwritable('a CDATA section holds "]]>"');
  if (type === types.DOCUMENT_TYPE_NODE && /\]\s*>/.test((node as DocumentType).internalSubset ?? ''))
    throw unwritable('the internal subset holds "]>"');
  const escaper = new Escaper(encodingNamed('UTF-8'));
  writeLeaf(node, escaper, new ReferenceWriter(null, escaper));
}
