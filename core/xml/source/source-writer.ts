import type { Encoding } from '../../encoding/encoding.js';
import { encodingNamed } from '../../encoding/labels.js';
import type { Document } from '../../interfaces/document.js';
import type { Element } from '../../interfaces/element.js';
import type { EntityReference } from '../../interfaces/entity-reference.js';
import type { Node } from '../../interfaces/node.js';
import { isSpecifiedAt, nameAt, positionOfName } from '../../tree/attribute-slots.js';
import { areEqual } from '../../tree/equality.js';
import { isElement, isReference } from '../../tree/expanded.js';
import { walk } from '../../tree/traversal.js';
import { borrowedPrefixes } from '../write/borrowed-prefixes.js';
import { Escaper } from '../write/escaper.js';
import { writeLeaf, writeName } from '../write/leaves.js';
import { ReferenceWriter } from '../write/references.js';
import { TagWriter } from '../write/tags.js';
import type { Draft } from './draft.js';
import { ENTITY_REFERENCE, type KeptSource, type LedRange, type Origin } from './kept-source.js';
import { type AttributeToken, tagAt, type TagToken } from './tokens.js';

const OPENING_QUOTE = /=\s*(["'])/;

/** Copies the source of all that is as it was parsed, and writes the rest in the style of what it last copied. */
export class SourceWriter {
  private readonly escaper: Escaper;
  private readonly references: ReferenceWriter;
  /** It says what each tag must hold. It may use any character, as most of that is then copied. */
  private readonly tags: TagWriter;
  /** Whether the declarations that the source relies on still hold. */
  private readonly hasOwnDoctype: boolean;
  private readonly endTags: (LedRange | string)[] = [];
  /** How many more siblings came from the text that was just copied. */
  private alreadyCopied = 0;
  private quote: string;
  private endOfEmpty: string;

  /** @param fits Whether a part of the source can be written in `encoding`. */
  constructor(
    private readonly document: Document,
    private readonly source: KeptSource,
    private readonly draft: Draft,
    encoding: Encoding,
    private readonly fits: (text: string) => boolean,
  ) {
    const { _doctype: doctype } = document;
    const unlimited = new Escaper(encodingNamed('UTF-8'));
    this.escaper = new Escaper(encoding);
    this.references = new ReferenceWriter(document, this.escaper);
    this.tags = new TagWriter(unlimited, new ReferenceWriter(document, unlimited), doctype);
    this.hasOwnDoctype =
      (doctype?._dtd ?? null) === (source.twin._doctype?._dtd ?? null) &&
      (source.twin._standalone || !document._standalone);
    const content = source.text.slice(source.declarationEnd);
    this.quote = (OPENING_QUOTE.exec(content) ?? OPENING_QUOTE.exec(source.text))?.[1] ?? '"';
    this.endOfEmpty = / ?\/>/.exec(content)?.[0] ?? '/>';
  }

  write(): void {
    const { document, source, draft } = this;
    for (let child = document._first; child !== null; child = child._next) {
      const origin = source.origins.get(child);
      // Each node has a line of its own, unless the source had it otherwise.
      if (!draft.isEmpty && (origin?.parent !== document || origin.start === 0)) draft.add('\n');
      walk(
        child,
        (node, depth) => this.enter(node, depth),
        (_node, depth) => this.leave(depth),
      );
    }
    draft.copy(source.tail, source.text.length);
  }

  private enter(node: Node, depth: number): boolean {
    const { draft } = this;
    if (this.alreadyCopied > 0) {
      this.alreadyCopied--;
      return false;
    }
    const origin = this.source.origins.get(node);
    // What came first may be gone, and then its line end goes too.
    if (origin?.parent === node._parent && (origin.lead === 0 || !draft.isEmpty))
      this.copyIfReadable(origin.lead, origin.start);
    const hasOwnTag = isElement(node) && this.source.text[origin?.start ?? -1] === '<';
    if (origin !== undefined && !hasOwnTag && this.copyIfUnchanged(origin)) return false;
    if (isElement(node)) return this.open(node, hasOwnTag ? origin : undefined, depth);

    if (origin !== undefined) draft.imitate(origin.start, origin.end);
    if (isReference(node) && !this.tags.canReferTo(node as EntityReference)) {
      this.endTags.push('');
      return true;
    }
    draft.add(writeLeaf(node, this.escaper, this.references));
    return false;
  }

  private leave(depth: number): void {
    const endTag = this.endTags.pop()!;
    this.tags.close(depth);
    if (typeof endTag === 'string') return this.draft.add(endTag);
    this.copyIfReadable(endTag.lead, endTag.start);
    this.draft.copy(endTag.start, endTag.end);
  }

  private isReadable(markup: string): boolean {
    return this.fits(markup) && (this.hasOwnDoctype || !ENTITY_REFERENCE.test(markup));
  }

  private copyIfReadable(start: number, end: number): void {
    if (start < end && this.isReadable(this.source.text.slice(start, end))) this.draft.copy(start, end);
  }

  private copyIfUnchanged({ start, end, nodes, twin }: Origin): boolean {
    const markup = this.source.text.slice(start, end);
    if (!(markup[0] === '<' ? this.fits(markup) : this.isReadable(markup))) return false;
    if ((this.draft.ending + markup.slice(0, 2)).includes(']]>')) return false;
    let copy = twin;
    for (const [at, node] of nodes.entries()) {
      if ((at > 0 && nodes[at - 1]._next !== node) || !this.isAsParsed(node, copy)) return false;
      copy = copy._next!;
    }
    this.draft.copy(start, end);
    this.alreadyCopied = nodes.length - 1;
    return true;
  }

  private isAsParsed(node: Node, twin: Node): boolean {
    if (node === this.document._doctype) return true;
    if (!isElement(node) && !isReference(node)) return node.nodeValue === twin.nodeValue;
    return areEqual(node, twin) && this.tags.hasInScope(borrowedPrefixes(node));
  }

  private open(element: Element, origin: Origin | undefined, depth: number): boolean {
    const { draft, tags } = this;
    const markup = `${tags.open(element, depth)}>`;
    const wanted = tagAt(markup, 0);
    const values = new Map(
      wanted.attributes.map(({ name, valueStart, end }) => [name, markup.slice(valueStart + 1, end - 1)]),
    );
    const former = origin && tagAt(this.source.text, origin.start);
    const keepsName = former?.name === wanted.name && this.fits(wanted.name);
    if (keepsName) draft.copy(origin!.start, origin!.start + 1 + wanted.name.length);
    else draft.add(`<${writeName(wanted.name, this.escaper)}`);

    if (former) this.keepAttributes(element, origin.twin as Element, former, values);
    const last = former?.attributes.at(-1);
    for (const [name, value] of values) {
      const space = last ? this.source.text.slice(last.lead, last.start) : ' ';
      draft.add(`${space}${writeName(name, this.escaper)}=${this.quoted(value)}`);
    }

    const isEmpty = element._first === null;
    if (former && (isEmpty || !former.isEmpty)) {
      draft.copy(former.tail, former.end);
      if (former.isEmpty)
        this.endOfEmpty = / ?\/>$/.exec(this.source.text.slice(former.tail, former.end))![0];
    } else {
      const ending = isEmpty ? tags.endOfEmpty(element) : '>';
      draft.add(ending === '/>' ? this.endOfEmpty : ending);
    }
    const isClosed = isEmpty && (former?.isEmpty ?? true);
    this.endTags.push(isClosed ? '' : ((keepsName ? origin!.endTag : undefined) ?? tags.endTag));
    return true;
  }

  /** Writes the attributes that the source's tag had too, and takes them out of `values`. */
  private keepAttributes(
    element: Element,
    twin: Element,
    former: TagToken,
    values: Map<string, string>,
  ): void {
    const { draft } = this;
    const hasOwnDeclarations = this.hasOwnDoctype && element.tagName === twin.tagName;
    for (const attribute of former.attributes) {
      const { lead, name, valueStart, end } = attribute;
      const value = values.get(name);
      if (value === undefined || !this.fits(name)) continue;
      values.delete(name);
      this.quote = this.source.text[valueStart];
      if (this.stillMeans(attribute, value, twin, hasOwnDeclarations)) {
        draft.copy(lead, end);
      } else {
        draft.copy(lead, valueStart);
        draft.add(this.quoted(value));
      }
    }
    if (!hasOwnDeclarations) return;
    // The source left these to its DTD, where the usual writer would spell out a namespace.
    for (let at = 0; at < twin._attributes.length; at += 2) {
      const { qualifiedName } = nameAt(twin._attributes, at);
      const position = isSpecifiedAt(twin._attributes, at) ? -1 : positionOfName(element, qualifiedName);
      const isStillDefault = position >= 0 && !isSpecifiedAt(element._attributes, position);
      if (isStillDefault && values.get(qualifiedName) === this.tags.value(twin._attributes, at))
        values.delete(qualifiedName);
    }
  }

  private stillMeans(
    { name, valueStart, end }: AttributeToken,
    value: string,
    twin: Element,
    hasOwnDeclarations: boolean,
  ): boolean {
    const at = positionOfName(twin, name);
    const wasTokenized = (twin._declarationOf(nameAt(twin._attributes, at))?.type ?? 'CDATA') !== 'CDATA';
    return (
      (hasOwnDeclarations || !wasTokenized) &&
      this.isReadable(this.source.text.slice(valueStart, end)) &&
      this.tags.value(twin._attributes, at) === value
    );
  }

  /** From a value that is escaped for `"` and for Unicode. */
  private quoted(value: string): string {
    const { escaper, quote } = this;
    const escaped = value.replace(/(&[^;]*;)|[^&]+/g, (part, reference?: string) =>
      reference ? escaper.verbatim(part, 'the name of an entity') : escaper.attribute(part),
    );
    return (
      quote + (quote === '"' ? escaped : escaped.replaceAll("'", '&apos;').replaceAll('&quot;', '"')) + quote
    );
  }
}
