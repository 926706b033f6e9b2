// Writes what xmldom writes, since programs compare and sign that text. Our own writer differs from it in
// where declarations go, and in refusing by default what would not parse.
import { Attr, attrAt } from '../interfaces/attr.js';
import type { DocumentType } from '../interfaces/document-type.js';
import type { Element } from '../interfaces/element.js';
import { asNode, type Node } from '../interfaces/node.js';
import { attributeOf, hasAttribute, isSpecifiedAt, nameAt, valueAt } from '../tree/attribute-slots.js';
import * as types from '../tree/constants.js';
import { isElement, isReference } from '../tree/expanded.js';
import { declarationOf, declaredPrefix, type Name } from '../tree/names.js';
import { childrenOf, walk } from '../tree/traversal.js';
import { NamespaceScope } from '../xml/namespace-scope.js';
import { unquoted } from '../xml/source/tokens.js';
import { ESCAPES } from '../xml/write/escaper.js';
import { Output } from '../xml/write/output.js';
import { isRawTextElement, isVoidElement, NAMESPACE } from './conventions.js';
import { checkWellFormed } from './well-formed.js';

/** Gives the node to write in its place, markup for it, or nothing to leave it out. */
type NodeFilter = (node: Node) => Node | string | null | undefined;

interface Options {
  readonly nodeFilter?: NodeFilter;
  readonly requireWellFormed?: boolean;
  readonly splitCDATASections?: boolean;
}

export class XMLSerializer {
  serializeToString(node: Node, options?: unknown): string {
    const root = asNode(node, 'XMLSerializer.serializeToString');
    return new Serialization(
      root,
      typeof options === 'function' ? { nodeFilter: options as NodeFilter } : (options ?? {}),
    ).write();
  }
}

const IN_TEXT = /[<>&]/g;
const IN_VALUE = /[<>&"\t\n\r]/g;

const escape = (text: string, special: RegExp) =>
  text.search(special) < 0 ? text : text.replace(special, (found) => ESCAPES[found]!);

function writeAttr(attr: Attr): string {
  const part = (node: Node) => (isReference(node) ? `&${node.nodeName};` : escape(node.nodeValue!, IN_VALUE));
  return ` ${attr.name}="${(typeof attr._content === 'string' ? [attr] : childrenOf(attr)).map(part).join('')}"`;
}

/** xmldom leaves the quotes to the caller of `createDocumentType`. */
function quoted(id: string): string {
  if (unquoted(id) !== id) return ` ${id}`;
  return id.includes('"') ? ` '${id}'` : ` "${id}"`;
}

function writeDoctype({ name, publicId, systemId, internalSubset }: DocumentType): string {
  const system = systemId && systemId !== '.' ? quoted(systemId) : '';
  const id = publicId ? ` PUBLIC${quoted(publicId)}${system}` : system && ` SYSTEM${system}`;
  return `<!DOCTYPE ${name}${id}${internalSubset ? ` [${internalSubset}]` : ''}>`;
}

class Serialization {
  private readonly output = new Output();
  private readonly scope = new NamespaceScope();
  private readonly endTags: string[] = [];
  private readonly isHtml: boolean;
  /** Whether a doctype is written that supplies the default attributes. */
  private readonly hasDefaults: boolean;

  constructor(
    private readonly root: Node,
    private readonly options: Options,
  ) {
    const { document } = root._state;
    this.isHtml = document._rules.foldsCase;
    this.hasDefaults = root === document && document._doctype !== null;
  }

  write(): string {
    walk(
      this.root,
      (node, depth) => this.enter(node, depth),
      (_node, depth) => {
        this.output.add(this.endTags.pop()!);
        this.scope.close(depth);
      },
    );
    return this.output.toString();
  }

  /** The node that is left to write once the filter has seen it. */
  private filtered(given: Node): Node | null {
    const { nodeFilter, requireWellFormed } = this.options;
    const node = nodeFilter ? nodeFilter(given) : given;
    if (typeof node === 'string') this.output.add(node);
    if (!node || typeof node === 'string') return null;
    if (requireWellFormed) checkWellFormed(node);
    return node;
  }

  private enter(given: Node, depth: number): boolean {
    const node = this.filtered(given);
    if (node === null) return false;
    if (isElement(node)) return this.open(node, depth);
    const type = node.nodeType;
    if (type === types.DOCUMENT_NODE || type === types.DOCUMENT_FRAGMENT_NODE)
      return this.endTags.push('') > 0;
    this.output.add(this.leaf(node));
    return false;
  }

  private leaf(node: Node): string {
    const data = node.nodeValue!;
    switch (node.nodeType) {
      case types.TEXT_NODE:
        return this.isHtml && node !== this.root && isRawTextElement(node._parent?.nodeName ?? '')
          ? data
          : escape(data, IN_TEXT);
      case types.CDATA_SECTION_NODE:
        return `<![CDATA[${this.options.splitCDATASections === false ? data : data.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
      case types.COMMENT_NODE:
        return `<!--${data}-->`;
      case types.PROCESSING_INSTRUCTION_NODE:
        return `<?${node.nodeName} ${data}?>`;
      case types.ATTRIBUTE_NODE:
        return writeAttr(node as Attr);
      case types.DOCUMENT_TYPE_NODE:
        return writeDoctype(node as DocumentType);
      case types.ENTITY_REFERENCE_NODE:
        return `&${node.nodeName};`;
      default:
        return '';
    }
  }

  private open(element: Element, depth: number): boolean {
    const { output, scope } = this;
    const { _name: name, _attributes: slots } = element;
    const borrowed = this.borrowedPrefix(element);
    const tagName = borrowed ? `${borrowed}:${name.qualifiedName}` : name.qualifiedName;
    output.add(`<${tagName}`);
    for (let at = 0; at < slots.length; at += 2) {
      const attribute = nameAt(slots, at);
      const isDeclaration = attribute.prefix === 'xmlns' || attribute.qualifiedName === 'xmlns';
      if (isDeclaration) scope.declare(scope.binding(declaredPrefix(attribute)!), valueAt(slots, at), depth);
    }
    for (let at = 0; at < slots.length; at += 2) this.writeAttribute(element, at, depth);
    if (!borrowed) this.declare(element, name, depth);

    const needsEndTag = this.isHtml || name.namespaceURI === NAMESPACE.HTML;
    const isClosed = element._first === null && (!needsEndTag || isVoidElement(name.qualifiedName));
    output.add(isClosed ? '/>' : '>');
    this.endTags.push(isClosed ? '' : `</${tagName}>`);
    return true;
  }

  /** An element without a prefix takes one that is bound to its namespace, rather than declare the default. */
  private borrowedPrefix(element: Element): string | undefined {
    const { prefix, namespaceURI: uri } = element._name;
    if (this.isHtml || prefix !== null || uri === null) return undefined;
    return (attributeOf(element, 'xmlns') || this.scope.binding('').uri) === uri
      ? undefined
      : this.scope.prefixOf(uri);
  }

  private writeAttribute(element: Element, at: number, depth: number): void {
    const slots = element._attributes;
    const name = nameAt(slots, at);
    // Declaring the default namespace for an attribute would move its element there.
    if (
      name.prefix !== null ||
      element._name.prefix !== null ||
      name.namespaceURI === element._name.namespaceURI
    )
      this.declare(element, name, depth);
    if (this.hasDefaults && !isSpecifiedAt(slots, at)) return;
    const { nodeFilter, requireWellFormed } = this.options;
    if (nodeFilter || requireWellFormed || slots[at + 1] instanceof Attr) {
      const attr = this.filtered(attrAt(element, at));
      if (attr !== null) this.output.add(writeAttr(attr as Attr));
    } else {
      this.output.add(` ${name.qualifiedName}="${escape(valueAt(slots, at), IN_VALUE)}"`);
    }
  }

  private declare(element: Element, { prefix, namespaceURI: uri }: Name, depth: number): void {
    if (uri === null || uri === NAMESPACE.XMLNS) return;
    const binding = this.scope.binding(prefix ?? '');
    if (binding.uri === uri || hasAttribute(element, declarationOf(binding.prefix))) return;
    this.scope.declare(binding, uri, depth);
    this.output.add(` ${declarationOf(binding.prefix)}="${escape(uri, IN_VALUE)}"`);
  }
}
