import { attrAt } from '../interfaces/attr.js';
import type { Document } from '../interfaces/document.js';
import { Element } from '../interfaces/element.js';
import { ChunkedList } from '../lists/chunked-list.js';
import type { AttributeDefault } from '../tree/attribute-defaults.js';
import { type AttributeSlots, NO_ATTRIBUTES } from '../tree/attribute-slots.js';
import { type Name, XMLNS_NAMESPACE } from '../tree/names.js';
import { type ReferenceMark, restoreReferences } from './attribute-references.js';
import { AttributeValueReader } from './attribute-value.js';
import { costOfDefault } from './budget.js';
import { EQUALS, GREATER_THAN, SLASH } from './characters.js';
import type { ParseContext } from './context.js';
import type { AttributeDeclaration } from './dtd/declarations.js';
import { shorten } from './error.js';
import { type Binding, faultOfDeclaration, type NamespaceScope } from './namespace-scope.js';
import { type ParsedName, ParsedNames } from './parsed-names.js';
import type { Scanner } from './scanner.js';

type Declarations = ReadonlyMap<string, AttributeDeclaration>;

/** An attribute with more values than this is an identifier or the like, and is no longer shared. */
const MOST_SHARED_VALUES = 1000;

/** Reads start tags into elements, with their namespaces and default attributes. */
export class StartTagReader {
  /** Whether the tag last read ended in `/>`. */
  wasEmpty = false;
  /** The elements read so far, by tag name. */
  readonly elements = new Map<string, ChunkedList<Element>>();

  private readonly scanner: Scanner;
  private readonly document: Document;
  private readonly names: ParsedNames;
  private readonly values: AttributeValueReader;
  private readonly defaults: ReadonlyMap<string, ReadonlyMap<string, AttributeDefault>> | undefined;

  // The tag being read. The arrays are reused, and only the first `count` attributes belong to it.
  private tag = 0;
  private depth = 0;
  private count = 0;
  private readonly attributeNames: ParsedName[] = [];
  private readonly attributeValues: (string | AttributeDefault)[] = [];
  private readonly attributeStarts: number[] = [];
  private readonly attributeMarks: (ReferenceMark[] | null)[] = [];

  /** An Entity node has no ancestors to bind its prefixes, so there they may stay unbound. */
  constructor(
    private readonly context: ParseContext,
    private readonly scope: NamespaceScope,
    private readonly allowsUnboundPrefixes: boolean,
  ) {
    const { scanner, entities, settings, document } = context;
    this.scanner = scanner;
    this.document = document;
    this.names = new ParsedNames(scanner, scope, settings.namespaces);
    this.values = new AttributeValueReader(scanner, entities, settings.keepReferences);
    this.defaults = document._doctype?._attributeDefaults;
  }

  /** At `<`. The element's declarations are in scope until `scope.close(depth)`. */
  read(depth: number): Element {
    const { scanner } = this;
    const start = scanner.pos++;
    const name = this.names.read('an element name (a "<" in text must be written as &lt;)');
    const declared = this.defaults && this.context.dtd.attributes.get(name.text);
    if (declared === undefined && scanner.text.charCodeAt(scanner.pos) === GREATER_THAN) {
      scanner.pos++;
      this.wasEmpty = false;
      return this.newElement(name, this.elementName(name, start), NO_ATTRIBUTES);
    }
    return this.readRest(name, declared, start, depth);
  }

  private readRest(name: ParsedName, declared: Declarations | undefined, start: number, depth: number) {
    this.tag++;
    this.depth = depth;
    this.count = 0;
    while (!this.acceptEnd()) this.readAttribute(declared);
    if (declared) this.addDefaults(name, start);

    const element = this.newElement(name, this.elementName(name, start), this.toSlots());
    for (let i = 0; i < this.count; i++) {
      const marks = this.attributeMarks[i];
      if (marks !== null) restoreReferences(attrAt(element, i * 2), marks);
    }
    return element;
  }

  private newElement(parsed: ParsedName, name: Name, slots: AttributeSlots): Element {
    const element = new Element(this.document, name, slots);
    if (parsed.elements === null)
      this.elements.set(parsed.text, (parsed.elements = new ChunkedList(element)));
    else parsed.elements.push(element);
    return element;
  }

  /** Moves past the end of the tag, or up to the next attribute. */
  private acceptEnd(): boolean {
    const { scanner } = this;
    const hasSpace = scanner.skipSpace();
    const next = scanner.peek();
    if (next !== GREATER_THAN && next !== SLASH) {
      if (hasSpace) return false;
      throw scanner.expected('white space, ">" or "/>"');
    }
    this.wasEmpty = next === SLASH;
    scanner.pos++;
    if (this.wasEmpty) scanner.expect('>', 'after "/"');
    return true;
  }

  private readAttribute(declared: Declarations | undefined): void {
    const { scanner } = this;
    const start = scanner.pos;
    const name = this.names.read('an attribute name, ">" or "/>"');
    if (name.lastTag === this.tag)
      throw scanner.error(`The attribute "${shorten(name.text)}" is repeated`, start);
    if (scanner.peek() !== EQUALS) {
      scanner.skipSpace();
      if (scanner.peek() !== EQUALS)
        throw scanner.expected(`"=" after the attribute "${shorten(name.text)}"`);
    }
    scanner.pos++;
    scanner.skipSpace();

    let value = this.values.read();
    if (declared && (declared.get(name.text)?.type ?? 'CDATA') !== 'CDATA')
      value = this.values.tokenize(value);
    this.add(name, value, start, this.values.marks);
  }

  private addDefaults(elementName: ParsedName, tagStart: number): void {
    let cost = 0;
    for (const [text, value] of this.defaults!.get(elementName.text) ?? []) {
      const name = this.names.get(text);
      if (name.lastTag === this.tag) continue;
      this.add(name, value, tagStart, null);
      cost += costOfDefault(value.value);
    }
    this.context.entities.spend(cost, tagStart);
  }

  private add(
    name: ParsedName,
    value: string | AttributeDefault,
    start: number,
    marks: ReferenceMark[] | null,
  ) {
    const index = this.count++;
    this.attributeNames[index] = name;
    this.attributeValues[index] = value;
    this.attributeStarts[index] = start;
    this.attributeMarks[index] = marks;
    name.lastTag = this.tag;
    if (name.declares !== null)
      this.declare(name.declares, typeof value === 'string' ? value : value.value, start);
  }

  private declare(binding: Binding, uri: string, start: number): void {
    const fault = faultOfDeclaration(binding.prefix, uri);
    if (fault === undefined) return this.scope.declare(binding, uri, this.depth);
    if (uri !== '' || /^xml(ns)?$/.test(binding.prefix)) throw this.scanner.error(fault, start);
    if (this.attributeMarks[this.count - 1] === null) throw this.scanner.errorIn10(fault, start);
    const hint = 'If its entity is declared in an external DTD, use the externalEntities option';
    throw this.scanner.error(`${fault}. ${hint}`, start);
  }

  /** Names are resolved last, because a declaration may follow its use. */
  private toSlots(): AttributeSlots {
    if (this.count === 0) return NO_ATTRIBUTES;
    if (this.count === 1) return this.loneSlots();
    const slots: AttributeSlots = new Array(this.count * 2);
    let sharesLocalName = false;
    for (let i = 0; i < this.count; i++) {
      const { localName } = this.attributeNames[i];
      if (localName) {
        sharesLocalName ||= localName.lastTag === this.tag;
        localName.lastTag = this.tag;
      }
      slots[i * 2] = this.attributeName(i);
      slots[i * 2 + 1] = this.attributeValues[i];
    }
    if (sharesLocalName) this.checkExpandedNames();
    return slots;
  }

  /** Many elements have one attribute with a few values, such as a language or a unit, and can share it. */
  private loneSlots(): AttributeSlots {
    const name = this.attributeName(0);
    const value = this.attributeValues[0];
    const known = (this.attributeNames[0].loneSlots ??= new Map<string, AttributeSlots>());
    if (typeof value !== 'string' || known.size > MOST_SHARED_VALUES) return [name, value];
    let slots = known.get(value);
    if (slots === undefined || slots[0] !== name) known.set(value, (slots = [name, value]));
    return slots;
  }

  private checkExpandedNames(): void {
    const seen = new Map<string, Map<unknown, ParsedName>>();
    for (let i = 0; i < this.count; i++) {
      const name = this.attributeNames[i];
      const { uri } = name.binding;
      if (name.localName === null || uri === null) continue;
      const inNamespace = seen.get(uri) ?? new Map<unknown, ParsedName>();
      const twin = inNamespace.get(name.localName);
      if (twin) {
        const pair = `"${shorten(twin.text)}" and "${shorten(name.text)}"`;
        throw this.scanner.error(
          `${pair} are the same attribute in ${shorten(uri)}`,
          this.attributeStarts[i],
        );
      }
      seen.set(uri, inNamespace.set(name.localName, name));
    }
  }

  private elementName(name: ParsedName, tagStart: number): Name {
    if (name.declares !== null && name.localName !== null)
      throw this.scanner.error('An element cannot have the prefix "xmlns"', tagStart + 1);
    return this.bind(name, tagStart + 1);
  }

  private attributeName(index: number): Name {
    const name = this.attributeNames[index];
    if (name.localName !== null) return this.bind(name, this.attributeStarts[index]);
    return (name.fixed ??= this.treeName(name.declares && XMLNS_NAMESPACE, name.text));
  }

  private bind(name: ParsedName, start: number): Name {
    const { bound, binding } = name;
    if (bound !== null && bound.namespaceURI === binding.uri) return bound;
    if (binding.uri === null && binding.prefix !== '' && !this.allowsUnboundPrefixes) {
      throw this.scanner.error(`The namespace prefix "${shorten(binding.prefix)}" is not declared`, start);
    }
    return (name.bound = this.treeName(binding.uri, name.text));
  }

  private treeName(uri: string | null, text: string): Name {
    const names = this.document._names;
    return this.context.settings.namespaces ? names.namespaced(uri, text) : names.plain(text);
  }
}
