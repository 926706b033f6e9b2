import { isVoidTag, XHTML_NAMESPACE } from '../../html/names.js';
import { Attr } from '../../interfaces/attr.js';
import type { DocumentType } from '../../interfaces/document-type.js';
import type { Element } from '../../interfaces/element.js';
import type { EntityReference } from '../../interfaces/entity-reference.js';
import type { AttributeDefault } from '../../tree/attribute-defaults.js';
import { type AttributeSlots, isSpecifiedAt, nameAt, valueAt } from '../../tree/attribute-slots.js';
import { isReference } from '../../tree/expanded.js';
import { localPartOf } from '../../tree/names.js';
import { childrenOf } from '../../tree/traversal.js';
import { shorten } from '../error.js';
import { type Binding, faultOfDeclaration } from '../namespace-scope.js';
import { type Escaper, unwritable } from './escaper.js';
import { Prefixes } from './prefixes.js';
import type { ReferenceWriter } from './references.js';
import { type WrittenName, WrittenNames } from './written-names.js';

const spell = ({ prefix }: Binding, localName: string) =>
  prefix === '' ? localName : `${prefix}:${localName}`;

/**
 * Writes start tags, adding the declarations that keep each name in its namespace. Level 1 names
 * have no namespace to keep, and are written as they are.
 */
export class TagWriter {
  /** The end tag for the start tag last written. */
  endTag = '';
  /** Whether references may stand for elements, whose prefixes the tags around them must declare. */
  private readonly hasEntities: boolean;
  private readonly prefixes = new Prefixes();
  private readonly names: WrittenNames;

  /** @param doctype The doctype, if it is being written too. */
  constructor(
    private readonly escaper: Escaper,
    private readonly references: ReferenceWriter,
    private readonly doctype: DocumentType | null,
  ) {
    this.names = new WrittenNames(this.prefixes.scope, escaper);
    this.hasEntities = doctype !== null && doctype._entities.size > 0;
  }

  /** The start tag without its `>`. Its declarations last until `close(depth)`. */
  open(element: Element, depth: number): string {
    const plain = this.openAsItIs(element);
    if (!this.hasEntities) return plain ?? this.openWithDeclarations(element, depth);
    const references = childrenOf(element).filter(isReference) as EntityReference[];
    if (plain !== undefined && references.length === 0) return plain;
    return (
      this.openWithDeclarations(element, depth) + references.map((each) => this.declareFor(each)).join('')
    );
  }

  /** What follows `open` for an element with no children. Browsers write XHTML so that it reads as HTML too. */
  endOfEmpty({ _name: name }: Element): string {
    const uri = name.localName === null ? this.names.get(name).binding.uri : name.namespaceURI;
    if (uri !== XHTML_NAMESPACE) return '/>';
    return isVoidTag(localPartOf(name.qualifiedName)) ? ' />' : `>${this.endTag}`;
  }

  /** Whether a parser would give the reference's content its namespaces here. If not, the content takes its place. */
  canReferTo(reference: EntityReference): boolean {
    return this.hasInScope(this.references.prefixesNeededBy(reference));
  }

  /** Whether each prefix has its namespace here. One that was never bound may have any. */
  hasInScope(prefixes: ReadonlyMap<string, string | null>): boolean {
    return [...prefixes].every(([prefix, uri]) => {
      const bound = this.prefixes.scope.binding(prefix).uri;
      if (uri !== null || prefix === '') return bound === uri;
      if (bound !== null) return true;
      throw unwritable(
        `an entity uses the prefix "${shorten(prefix)}", which is not declared where it is referred to`,
      );
    });
  }

  close(depth: number): void {
    this.prefixes.scope.close(depth);
  }

  writeAttr(attr: Attr): string {
    return `${this.names.get(attr._name).attributeStart.trimStart()}${this.valueOfAttr(attr)}"`;
  }

  /** The usual case: the tag declares nothing, and every prefix already means what it should. */
  private openAsItIs(element: Element): string | undefined {
    const written = this.names.get(element._name);
    if (written.binding.uri !== written.name.namespaceURI || written.declares !== null) return undefined;
    let tag = written.tagStart;
    const slots = element._attributes;
    for (let at = 0; at < slots.length; at += 2) {
      const { name, binding, declares, isPlain, attributeStart } = this.names.get(nameAt(slots, at));
      if (!isPlain && (declares !== null || name.prefix === null || binding.uri !== name.namespaceURI))
        return undefined;
      if (!this.defaultFor(written.name.qualifiedName, slots, at))
        tag += attributeStart + this.value(slots, at) + '"';
    }
    this.endTag = written.endTag;
    return tag;
  }

  private openWithDeclarations(element: Element, depth: number): string {
    this.prefixes.beginTag(depth);
    const slots = element._attributes;
    const declarations = this.takeDeclarations(element);
    const [tagName, ownDeclaration] = this.nameElement(element);
    this.endTag = `</${tagName}>`;

    let tag = `<${tagName}${ownDeclaration}`;
    for (let at = 0; at < slots.length; at += 2) {
      const written = this.names.get(nameAt(slots, at));
      if (written.declares !== null) {
        // Namespaces matter too much to leave to an external DTD, which most parsers do not read.
        const implied = this.defaultFor(tagName, slots, at);
        const isImplied = implied?.isExternal === false && implied.value === (written.declares.uri ?? '');
        const value = declarations.get(at);
        if (value !== undefined && !isImplied) tag += `${written.attributeStart}${value}"`;
        continue;
      }
      const [name, declaration] = this.nameAttribute(written);
      tag += declaration;
      if (name !== written.name.qualifiedName || !this.defaultFor(tagName, slots, at)) {
        tag += ` ${name}="${this.value(slots, at)}"`;
      }
    }
    this.checkLevel1Names(element);
    return tag;
  }

  private declareFor(reference: EntityReference): string {
    let declarations = '';
    for (const [prefix, uri] of this.references.prefixesNeededBy(reference)) {
      const binding = this.prefixes.scope.binding(prefix);
      if (prefix !== '' && uri !== null && !this.prefixes.isPinned(binding))
        declarations += this.declare(binding, uri);
    }
    return declarations;
  }

  /** Brings the element's own declarations into scope, and returns their values by position. */
  private takeDeclarations({ _attributes: slots, _name: elementName }: Element): Map<number, string> {
    const values = new Map<number, string>();
    for (let at = 0; at < slots.length; at += 2) {
      const { name, declares } = this.names.get(nameAt(slots, at));
      if (declares === null) continue;
      const isLevel1 = name.localName === null;
      // No prefix can stand for no namespace, so such an element cannot also declare a default one.
      const needsNoDefault = elementName.namespaceURI === null && elementName.localName !== null;
      const isOverruled = needsNoDefault && declares.prefix === '' && !isLevel1 && valueAt(slots, at) !== '';
      const uri = isOverruled ? '' : valueAt(slots, at);

      const fault = faultOfDeclaration(declares.prefix, uri);
      if (fault !== undefined) {
        // Where no name has a namespace, this is an attribute like any other.
        if (!isLevel1 || elementName.localName !== null) throw unwritable(fault);
      } else if (!this.prefixes.isPinned(declares)) {
        this.prefixes.pin(declares, uri || null);
      } else if (declares.uri === (uri || null)) {
        continue;
      } else {
        throw unwritable(
          `<${shorten(elementName.qualifiedName)}> has two values for ${shorten(name.qualifiedName)}`,
        );
      }
      values.set(at, isOverruled ? '' : this.value(slots, at));
    }
    return values;
  }

  private nameElement(element: Element): [name: string, declaration: string] {
    const { name, binding } = this.names.get(element._name);
    const { namespaceURI, localName, qualifiedName } = name;
    if (name.prefix === 'xmlns') throw unwritable('an element cannot have the prefix "xmlns"');
    if (namespaceURI !== null) return this.qualify(name.localName!, namespaceURI, binding);

    // A Level 1 element joins the default namespace, unless it is HTML inside SVG or MathML.
    const amongNamespaces =
      localName !== null || (element._state.document._isHtml && element._parent?.namespaceURI != null);
    const undoesDefault = amongNamespaces && binding.prefix === '' && !this.prefixes.isPinned(binding);
    return [qualifiedName, undoesDefault ? this.declare(binding, null) : ''];
  }

  private nameAttribute({ name, binding }: WrittenName): [name: string, declaration: string] {
    if (name.namespaceURI === null) return [name.qualifiedName, ''];
    return this.qualify(name.localName!, name.namespaceURI, name.prefix === null ? null : binding);
  }

  private qualify(
    localName: string,
    uri: string,
    preferred: Binding | null,
  ): [name: string, declaration: string] {
    const binding = this.prefixes.choose(uri, preferred);
    return [spell(binding, localName), this.declare(binding, uri)];
  }

  private declare(binding: Binding, uri: string | null): string {
    if (!this.prefixes.pin(binding, uri)) return '';
    const fault = faultOfDeclaration(binding.prefix, uri ?? '');
    if (fault !== undefined) throw unwritable(fault);
    return ` xmlns${binding.prefix && `:${binding.prefix}`}="${this.escaper.attribute(uri ?? '')}"`;
  }

  /** A parser gives a Level 1 name such as `xlink:href` a namespace, where it may meet its twin. */
  private checkLevel1Names(element: Element): void {
    const slots = element._attributes;
    for (let at = 0; at < slots.length; at += 2) {
      const { name, binding, declares } = this.names.get(nameAt(slots, at));
      if (name.localName !== null || declares !== null || binding.prefix === '' || binding.uri === null)
        continue;
      if (element.hasAttributeNS(binding.uri, localPartOf(name.qualifiedName))) {
        throw unwritable(
          `the attribute "${shorten(name.qualifiedName)}" is set both with and without its namespace`,
        );
      }
    }
  }

  /** The default by which the doctype will supply the attribute, so that it need not be written. */
  private defaultFor(tagName: string, slots: AttributeSlots, at: number): AttributeDefault | null {
    if (isSpecifiedAt(slots, at)) return null;
    const declared = this.doctype?._attributeDefaults.get(tagName)?.get(nameAt(slots, at).qualifiedName);
    return declared?.value === valueAt(slots, at) ? declared : null;
  }

  /** An attribute's value, as it is written between `"`. */
  value(slots: AttributeSlots, at: number): string {
    const value = slots[at + 1];
    return value instanceof Attr ? this.valueOfAttr(value) : this.escaper.attribute(valueAt(slots, at));
  }

  private valueOfAttr(attr: Attr): string {
    if (typeof attr._content === 'string') return this.escaper.attribute(attr._content);
    let value = '';
    for (let child = attr._first; child !== null; child = child._next) {
      value += isReference(child)
        ? this.references.write(child, 'attribute')
        : this.escaper.attribute(child.nodeValue!);
    }
    return value;
  }
}
