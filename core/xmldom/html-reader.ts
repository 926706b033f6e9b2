// `text/html` as xmldom reads it: the tree that the tags spell, in their own case, with nothing implied.
// Its programs parse fragments of MathML and SVG so, and expect the first tag to be the root.
import { CDATASection } from '../interfaces/cdata-section.js';
import { Comment } from '../interfaces/comment.js';
import type { Document } from '../interfaces/document.js';
import { DocumentType } from '../interfaces/document-type.js';
import { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { ProcessingInstruction } from '../interfaces/processing-instruction.js';
import { Text } from '../interfaces/text.js';
import { addSlot, hasAttribute } from '../tree/attribute-slots.js';
import { declaredPrefix, type Name, prefixOf } from '../tree/names.js';
import type { Place } from '../tree/places.js';
import { shorten } from '../xml/error.js';
import { htmlEntity } from '../xml/html-entities.js';
import { NamespaceScope } from '../xml/namespace-scope.js';
import type { Settings } from '../xml/options.js';
import { endOfToken, tagAt, unquoted } from '../xml/source/tokens.js';
import { isRawTextElement, isVoidElement, NAMESPACE } from './conventions.js';
import { spell } from './documents.js';
import { placesInText } from './locator.js';
import type { Reporter } from './reporter.js';

const MARKUP = /<[!?/\p{L}_]/gu;

export class HtmlReader {
  readonly starts = new Map<Node, number>();
  private readonly scope = new NamespaceScope();
  private readonly placeAt: (offset: number) => Place;
  private readonly open: Element[] = [];
  /** How many open elements have each name, so that a stray end tag takes no search. */
  private readonly openCounts = new Map<string, number>();
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly document: Document,
    prefixes: Settings['prefixes'],
    private readonly reporter: Reporter,
  ) {
    this.placeAt = placesInText(text);
    for (const [prefix, uri] of prefixes) this.scope.declare(this.scope.binding(prefix), uri, -1);
  }

  read(): void {
    const { text } = this;
    while (this.at < text.length) {
      const start = this.next(MARKUP);
      if (start > this.at) this.readText(start, true);
      else if (text[start + 1] === '/') this.readEndTag();
      else if ('!?'.includes(text[start + 1])) this.readLeaf();
      else this.readStartTag();
    }
    if (this.document.documentElement === null) throw this.fatal('The document has no root element');
  }

  private next(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }

  private fatal(message: string): Error {
    return this.reporter.fatal(message, this.placeAt(this.at));
  }

  private report(level: 'warning' | 'error', message: string): void {
    this.reporter.report(level, message, this.placeAt(this.at));
  }

  private append(node: Node, end: number): void {
    (this.open.at(-1) ?? this.document)._append(node);
    this.starts.set(node, this.at);
    this.at = end;
  }

  private readText(end: number, hasReferences: boolean): void {
    const data = this.text.slice(this.at, end);
    const isOutside = this.open.length === 0;
    const isLost = isOutside && /\S/.test(data);
    if (isLost)
      this.report('error', `The text "${shorten(data.trim())}" is outside the root element, and is left out`);
    if (isLost || data === '' || (isOutside && end === this.text.length)) this.at = end;
    else this.append(new Text(this.document, hasReferences ? this.decode(data) : data), end);
  }

  private decode(text: string): string {
    return text.replace(
      /&(?:#x([\da-f]+)|#(\d+)|(\w+));?/gi,
      (reference, hex?: string, decimal?: string, name?: string) => {
        const code = parseInt(hex ?? decimal ?? '', hex ? 16 : 10);
        const characters = name
          ? htmlEntity(name)
          : code <= 0x10ffff
            ? String.fromCodePoint(code)
            : undefined;
        if (characters === undefined && reference.endsWith(';'))
          this.report('error', `The entity ${shorten(reference)} is not known`);
        return characters ?? reference;
      },
    );
  }

  private readLeaf(): void {
    const end = endOfToken(this.text, this.at);
    const node = this.leafOf(this.text.slice(this.at, end));
    if (node === null)
      throw this.fatal('This is no whole comment, CDATA section, instruction or first DOCTYPE');
    this.append(node, end);
  }

  private leafOf(markup: string): Node | null {
    const { document } = this;
    let match;
    if ((match = /^<!--(.*)-->$/s.exec(markup))) return new Comment(document, match[1]);
    if ((match = /^<!\[CDATA\[(.*)\]\]>$/s.exec(markup))) return new CDATASection(document, match[1]);
    if (markup.endsWith('?>') && (match = /^<\?([^\s?]+)\s*/.exec(markup)))
      return new ProcessingInstruction(document, match[1], markup.slice(match[0].length, -2));
    if (!(match = /^<!DOCTYPE\s+([^\s>]+)/i.exec(markup)) || document._doctype || document.documentElement)
      return null;
    const doctype = new DocumentType(document, match[1], null, null);
    spell(doctype, markup);
    return doctype;
  }

  private readStartTag(): void {
    const { text, scope, open } = this;
    const { name, attributes, end, isEmpty } = tagAt(text, this.at);
    if (text[end - 1] !== '>') throw this.fatal('This tag is never closed');
    if (open.length === 0 && this.document.documentElement)
      throw this.fatal('There can be only one root element');
    const values = attributes.map(({ name, valueStart, end }) => {
      const value = valueStart === end ? name : unquoted(text.slice(valueStart, end));
      return [name, this.decode(value.replace(/[\t\n\r]/g, ' '))];
    });
    for (const [qualifiedName, value] of values) {
      const prefix = declaredPrefix({ qualifiedName });
      if (prefix !== null) scope.declare(scope.binding(prefix), value, open.length);
    }

    const element = new Element(this.document, this.nameOf(name, scope.binding('').uri));
    for (const [name, value] of values) {
      if (hasAttribute(element, name)) throw this.fatal(`The attribute "${shorten(name)}" is repeated`);
      addSlot(element, this.nameOf(name, name === 'xmlns' ? NAMESPACE.XMLNS : null), value);
    }
    this.append(element, end);
    if (isEmpty || isVoidElement(name)) return scope.close(open.length);
    open.push(element);
    this.count(name, 1);
    const isRaw = isRawTextElement(name);
    if (isRaw || /^(textarea|title)$/i.test(name))
      this.readText(this.next(new RegExp(`</${name}[\\s>]`, 'gi')), !isRaw);
  }

  private nameOf(text: string, withoutPrefix: string | null): Name {
    const names = this.document._names;
    const prefix = prefixOf(text);
    const uri = prefix === null ? withoutPrefix : prefix && this.scope.binding(prefix).uri;
    return prefix !== null && !uri ? names.plain(text) : names.namespaced(uri, text);
  }

  private readEndTag(): void {
    const end = endOfToken(this.text, this.at);
    const [name] = /[^\s/>]*/.exec(this.text.slice(this.at + '</'.length, end))!;
    if (this.count(name, 0) === 0) this.report('warning', `The end tag </${shorten(name)}> has no start tag`);
    for (const count = this.count(name, 0); count > 0 && this.count(name, 0) === count;) {
      const { tagName } = this.open.pop()!;
      this.count(tagName, -1);
      if (this.count(name, 0) === count)
        this.report('warning', `<${shorten(tagName)}> is closed by </${shorten(name)}>`);
    }
    this.scope.close(this.open.length);
    this.at = end;
  }

  private count(tagName: string, change: number): number {
    const key = tagName.toLowerCase();
    const count = (this.openCounts.get(key) ?? 0) + change;
    this.openCounts.set(key, count);
    return count;
  }
}
