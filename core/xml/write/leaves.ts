// The markup of nodes that have no content of their own to write.
import type { DocumentType } from '../../interfaces/document-type.js';
import type { Node } from '../../interfaces/node.js';
import type { Notation } from '../../interfaces/notation.js';
import * as types from '../../tree/constants.js';
import { declarationOf, isXmlName } from '../../tree/names.js';
import { findNonPublicIdCharacter } from '../characters.js';
import { shorten } from '../error.js';
import { type Escaper, unwritable } from './escaper.js';
import type { ReferenceWriter } from './references.js';

export function writeLeaf(node: Node, escaper: Escaper, references: ReferenceWriter): string {
  switch (node.nodeType) {
    case types.TEXT_NODE:
      return escaper.text(node.nodeValue!);
    case types.CDATA_SECTION_NODE:
      return escaper.cdataSection(node.nodeValue!);
    case types.COMMENT_NODE:
      return writeComment(node.nodeValue!, escaper);
    case types.PROCESSING_INSTRUCTION_NODE:
      return writeProcessingInstruction(node.nodeName, node.nodeValue!, escaper);
    case types.ENTITY_REFERENCE_NODE:
      return references.write(node, 'content');
    case types.DOCUMENT_TYPE_NODE:
      return writeDoctype(node as DocumentType, escaper);
    case types.NOTATION_NODE:
      return writeNotation(node as Notation, escaper);
    default:
      return `${declarationOf(node.prefix ?? '')}="${escaper.attribute(node.nodeValue!)}"`;
  }
}

/** The DOM checks the names that it is given, but an HTML parser accepts more. */
export function writeName(name: string, escaper: Escaper): string {
  if (!isXmlName(name)) throw unwritable(`"${shorten(name)}" is not an XML name`);
  return escaper.verbatim(name, `the name "${shorten(name)}"`);
}

function writeComment(data: string, escaper: Escaper): string {
  if (data.includes('--') || data.endsWith('-')) {
    throw unwritable(`the comment "${shorten(data)}" holds "--" or ends in "-"`);
  }
  return `<!--${escaper.verbatim(data, 'a comment')}-->`;
}

function writeProcessingInstruction(target: string, data: string, escaper: Escaper): string {
  const where = `the processing instruction "${shorten(target)}"`;
  if (target.toLowerCase() === 'xml') {
    throw unwritable(`${where} has a reserved target; for an XML declaration, use the declaration option`);
  }
  if (data.includes('?>')) throw unwritable(`${where} holds "?>"`);
  return `<?${writeName(target, escaper)}${data && ` ${escaper.verbatim(data, where)}`}?>`;
}

function writeSystemId(id: string, escaper: Escaper): string {
  const quote = id.includes('"') ? "'" : '"';
  if (id.includes(quote)) throw unwritable('a system identifier holds both kinds of quotation mark');
  return quote + escaper.verbatim(id, 'a system identifier') + quote;
}

function writeExternalId(publicId: string | null, systemId: string | null, escaper: Escaper): string {
  const system = systemId === null ? '' : ` ${writeSystemId(systemId, escaper)}`;
  if (publicId === null) return system && ` SYSTEM${system}`;
  if (findNonPublicIdCharacter(publicId) >= 0)
    throw unwritable(`"${shorten(publicId)}" is not a public identifier`);
  return ` PUBLIC "${publicId}"${system}`;
}

function writeDoctype(doctype: DocumentType, escaper: Escaper): string {
  let { _publicId: publicId, _systemId: systemId } = doctype;
  if (doctype._dtd === null) {
    // Callers of createDocumentType write "" for none, and XML wants a system identifier after a public one.
    publicId ||= null;
    systemId ||= publicId && '';
  }
  const subset =
    doctype._internalSubset === null ? '' : ` [${escaper.internalSubset(doctype._internalSubset)}]`;
  return `<!DOCTYPE ${writeName(doctype.name, escaper)}${writeExternalId(publicId, systemId, escaper)}${subset}>`;
}

function writeNotation({ nodeName, publicId, systemId }: Notation, escaper: Escaper): string {
  return `<!NOTATION ${writeName(nodeName, escaper)}${writeExternalId(publicId, systemId, escaper)}>`;
}
