import type { Encoding } from '../../encoding/encoding.js';
import { encodingNamed } from '../../encoding/labels.js';
import type { Attr } from '../../tree/attr.js';
import * as types from '../../tree/constants.js';
import type { Document } from '../../tree/document.js';
import type { DocumentType } from '../../tree/document-type.js';
import type { Element } from '../../tree/element.js';
import { declarationOf } from '../../tree/names.js';
import type { Node } from '../../tree/node.js';
import type { Notation } from '../../tree/notation.js';
import type { Text } from '../../tree/text.js';
import { Escaper, unwritable } from './escaper.js';
import { canIndentInside } from './layout.js';
import { writeComment, writeDoctype, writeNotation, writeProcessingInstruction } from './leaves.js';
import { Output } from './output.js';
import { ReferenceWriter } from './references.js';
import { TagWriter } from './tags.js';

/** Keeps optimized code from being dropped between uses, as the parser's specimens do. */
const specimens: Writer[] = [];

/** The markup of a node, without an XML declaration. `indent` is null to add no white space. */
export function writeXml(node: Node, encoding: Encoding, indent: string | null): string {
  const document = node.nodeType === types.DOCUMENT_NODE ? (node as Document) : null;
  if (document) checkOutline(document);
  if (specimens.length === 0) specimens.push(new Writer(null, new Escaper(encoding), null));
  return new Writer(document, new Escaper(encoding), indent).write(node);
}

/** The markup of a node's children. */
export function writeXmlContent(parent: Node): string {
  return new Writer(null, new Escaper(encodingNamed('UTF-8')), null).writeContent(parent);
}

function checkOutline({ documentElement, _doctype: doctype }: Document): void {
  if (documentElement === null) throw unwritable('the document has no root element');
  for (let later = documentElement._next; later !== null; later = later._next) {
    if (later === doctype) throw unwritable('the doctype comes after the root element');
  }
}

class Writer {
  private readonly references: ReferenceWriter;
  private readonly tags: TagWriter;
  private readonly output = new Output();

  constructor(
    document: Document | null,
    private readonly escaper: Escaper,
    private readonly indent: string | null,
  ) {
    this.references = new ReferenceWriter(document, escaper);
    this.tags = new TagWriter(escaper, this.references, document?._doctype ?? null);
  }

  write(node: Node): string {
    const type = node.nodeType;
    if (type === types.DOCUMENT_NODE || type === types.DOCUMENT_FRAGMENT_NODE || type === types.ENTITY_NODE)
      return this.writeContent(node);
    this.writeSubtree(node, this.indent !== null);
    return this.output.toString();
  }

  writeContent(parent: Node): string {
    const isIndented = this.indent !== null && canIndentInside(parent);
    let separator = '';
    for (let child = parent._first; child !== null; child = child._next) {
      if (isIndented && child.nodeType === types.TEXT_NODE) continue;
      this.output.add(separator);
      this.writeSubtree(child, isIndented);
      if (isIndented) separator = '\n';
    }
    return this.output.toString();
  }

  private writeSubtree(root: Node, mayIndent: boolean): void {
    const { tags, output } = this;
    const endTags: string[] = [];
    /** The depth down to which nodes get lines of their own. Within mixed content none does. */
    let indentedDepth = 0;
    let node = root;
    for (;;) {
      const depth = endTags.length;
      const type = node.nodeType;
      const hasOwnLine = depth > 0 && depth === indentedDepth;
      if (type === types.TEXT_NODE) {
        if (!hasOwnLine) output.add(this.escaper.text((node as Text)._data));
      } else {
        if (hasOwnLine) this.startLine(depth);
        if (type !== types.ELEMENT_NODE) {
          output.add(this.leaf(node));
        } else if (node._first === null) {
          output.add(`${tags.open(node as Element, depth)}/>`);
          tags.close(depth);
        } else {
          output.add(`${tags.open(node as Element, depth)}>`);
          endTags.push(tags.endTag);
          if (mayIndent && depth === indentedDepth && canIndentInside(node)) indentedDepth++;
          node = node._first;
          continue;
        }
      }

      while (node !== root && node._next === null) {
        if (endTags.length === indentedDepth) this.startLine(--indentedDepth);
        output.add(endTags.pop()!);
        tags.close(endTags.length);
        node = node._parent!;
      }
      if (node === root) return;
      node = node._next!;
    }
  }

  private startLine(depth: number): void {
    this.output.add(`\n${this.indent!.repeat(depth)}`);
  }

  private leaf(node: Node): string {
    const { escaper } = this;
    switch (node.nodeType) {
      case types.CDATA_SECTION_NODE:
        return escaper.cdataSection(node.nodeValue!);
      case types.COMMENT_NODE:
        return writeComment(node.nodeValue!, escaper);
      case types.PROCESSING_INSTRUCTION_NODE:
        return writeProcessingInstruction(node.nodeName, node.nodeValue!, escaper);
      case types.ENTITY_REFERENCE_NODE:
        return this.references.write(node, 'content');
      case types.DOCUMENT_TYPE_NODE:
        return writeDoctype(node as DocumentType, escaper);
      case types.NOTATION_NODE:
        return writeNotation(node as Notation, escaper);
      case types.XPATH_NAMESPACE_NODE:
        return `${declarationOf(node.prefix ?? '')}="${escaper.attribute(node.nodeValue!)}"`;
      default:
        return this.tags.writeAttr(node as Attr);
    }
  }
}
