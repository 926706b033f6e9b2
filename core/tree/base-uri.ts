// Level 3 Core, Node.baseURI, which follows the XML Information Set.
import type { Entity } from '../interfaces/entity.js';
import type { Node } from '../interfaces/node.js';
import type { Notation } from '../interfaces/notation.js';
import { attributeOf } from './attribute-slots.js';
import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  ENTITY_NODE,
  ENTITY_REFERENCE_NODE,
  NOTATION_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from './constants.js';
import { isElement } from './expanded.js';

/** The files of the nodes that came straight out of an external entity whose reference was not kept. */
const entityUrls = new WeakMap<Node, string>();

/** Notes that the children after `lastBefore` are from that file, unless they are from one that it refers to. */
export function noteEntityUrl(parent: Node, lastBefore: Node | null, url: string): void {
  for (let child = parent._last; child !== null && child !== lastBefore; child = child._previous) {
    if (!entityUrls.has(child)) entityUrls.set(child, url);
  }
}

/** `address` made absolute, or null if it cannot be. */
export function absoluteUrl(address: string | null, base: string | null = null): string | null {
  if (address === null || URL.canParse(address)) return address;
  return base !== null && URL.canParse(address, base) ? new URL(address, base).href : null;
}

export function baseUriOf(node: Node): string | null {
  switch (node.nodeType) {
    case ENTITY_NODE:
    case NOTATION_NODE:
      return absoluteUrl((node as Entity | Notation)._declaredIn) ?? node._state.document._baseUrl;
    case DOCUMENT_NODE:
    case ELEMENT_NODE:
    case ENTITY_REFERENCE_NODE:
    case PROCESSING_INSTRUCTION_NODE:
      return inheritedBase(node);
    default:
      return null;
  }
}

function inheritedBase(node: Node): string | null {
  const { document } = node._state;
  const relatives: string[] = [];
  let file: string | null = null;
  for (let at: Node | null = node; at !== null && file === null; at = at._parent) {
    const base = isElement(at) && !document._isHtml ? attributeOf(at, 'xml:base') : null;
    if (base !== null) relatives.push(base);
    file = entityUrls.get(at) ?? fileOfContent(at._parent);
  }
  const start = file === null ? document._baseUrl : absoluteUrl(file);
  return relatives.reduceRight<string | null>((base, relative) => absoluteUrl(relative, base), start);
}

function fileOfContent(parent: Node | null): string | null {
  if (parent?.nodeType !== ENTITY_REFERENCE_NODE && parent?.nodeType !== ENTITY_NODE) return null;
  return parent._state.document._doctype?._entities.get(parent.nodeName)?._source?.url ?? null;
}
