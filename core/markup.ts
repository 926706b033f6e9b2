// A node's markup, for the members of the tree that give it.
import { serializeHtmlContent } from './html/serialize.js';
import { DOMException } from './interfaces/dom-exception.js';
import type { Node } from './interfaces/node.js';
import { serialize } from './serialize.js';
import { DOCUMENT_NODE } from './tree/constants.js';
import { writeXmlContent } from './xml/write/writer.js';

export function innerMarkup(node: Node): string {
  return node._state.document._isHtml ? serializeHtmlContent(node) : writeXmlContent(node);
}

export function outerMarkup(node: Node): string {
  try {
    return serialize(node);
  } catch (error) {
    // A document that cannot be saved as a whole, such as one still without its root, can yet be shown.
    if (error instanceof DOMException && node.nodeType === DOCUMENT_NODE) return innerMarkup(node);
    throw error;
  }
}
