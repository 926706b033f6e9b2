import type { Encoding } from '../../encoding/encoding.js';
import { encodingNamed } from '../../encoding/labels.js';
import type { Attr } from '../../interfaces/attr.js';
import type { Document } from '../../interfaces/document.js';
import type { Element } from '../../interfaces/element.js';
import type { EntityReference } from '../../interfaces/entity-reference.js';
import type { Node } from '../../interfaces/node.js';
import type { Text } from '../../interfaces/text.js';
import * as types from '../../tree/constants.js';
import { Escaper, unwritable } from './escaper.js';
import { canIndentInside } from './layout.js';
import { writeLeaf } from './leaves.js';
import { Output } from './output.js';
import { ReferenceWriter } from './references.js';
import { TagWriter } from './tags.js';

/** As the parser's specimen. With it, the benchmark's `records` takes 0.86 of the time, and `few-records` 0.3. */
const specimens: Writer[] = [];

/** The markup of a node, without an XML declaration. `indent` is null to add no white space, and empty to add only a line end between the outermost nodes. */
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

export function checkOutline({ documentElement, _doctype: doctype }: Document): void {
  if (documentElement === null) throw unwritable('the document has no root element');
  for (let child = documentElement._parent!._first; child !== null; child = child._next) {
    if (child.nodeType === types.TEXT_NODE && /[^ \t\n]/.test(child.nodeValue!))
      throw unwritable('there is text outside the root element');
  }
  for (let later = documentElement._next; later !== null; later = later._next) {
    if (later === doctype) throw unwritable('the doctype comes after the root element');
  }
}

/** xmldom's documents hold the declaration as a node, and the line end after it. Ours is written from options. */
function isOfDeclaration(node: Node): boolean {
  const { _first: first, _rules: rules } = node._state.document;
  const isDeclared =
    rules.keepsProlog && first?.nodeType === types.PROCESSING_INSTRUCTION_NODE && first.nodeName === 'xml';
  return isDeclared && (node === first || (node._previous === first && node.nodeType === types.TEXT_NODE));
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
    if (type === types.ATTRIBUTE_NODE) return this.tags.writeAttr(node as Attr);
    this.writeSubtree(node, this.indent !== null);
    return this.output.toString();
  }

  writeContent(parent: Node): string {
    const isIndented = this.indent !== null && canIndentInside(parent);
    let separator = '';
    for (let child = parent._first; child !== null; child = child._next) {
      if (isIndented && child.nodeType === types.TEXT_NODE) continue;
      if (isOfDeclaration(child)) continue;
      this.output.add(separator);
      this.writeSubtree(child, isIndented && this.indent !== '');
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
        if (type === types.ENTITY_REFERENCE_NODE && !tags.canReferTo(node as EntityReference)) {
          endTags.push('');
          node = node._first!;
          continue;
        } else if (type !== types.ELEMENT_NODE) {
          output.add(writeLeaf(node, this.escaper, this.references));
        } else if (node._first === null) {
          output.add(tags.open(node as Element, depth) + tags.endOfEmpty(node as Element));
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
}
