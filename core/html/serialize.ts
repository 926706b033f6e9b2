// Writes the nodes of an HTML document as HTML. It needs neither the HTML classes nor parse5.
import { codePointName, type Encoding } from '../encoding/encoding.js';
import type { Document } from '../interfaces/document.js';
import type { DocumentType } from '../interfaces/document-type.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { nameAt, valueAt } from '../tree/attribute-slots.js';
import {
  ATTRIBUTE_NODE,
  CDATA_SECTION_NODE,
  COMMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  INVALID_STATE_ERR,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
  XPATH_NAMESPACE_NODE,
} from '../tree/constants.js';
import { isElement, isText } from '../tree/expanded.js';
import type { Name } from '../tree/names.js';
import { childrenOf } from '../tree/traversal.js';
import { withEncodingDeclared } from './meta-charset.js';
import { isHtmlName, isVoidTag, tagOf } from './names.js';
import { staysComment, staysRawText } from './raw-text.js';

const RAW_TEXT = /^(iframe|noembed|noframes|plaintext|script|style|xmp)$/;
const ESCAPED_TEXT = /^(textarea|title)$/;
const DROPS_FIRST_NEWLINE = /^(listing|pre|textarea)$/;

const SPECIAL_IN_TEXT = /[&<>\r\xa0\0]/g;
const SPECIAL_IN_VALUE = /[&<>"\r\xa0\0]/g;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\xa0': '&nbsp;',
};

/** How the elements of one name are written. */
interface Syntax {
  readonly tag: string;
  readonly content: 'markup' | 'none' | 'raw text' | 'escaped text';
  readonly dropsFirstNewline: boolean;
}

/**
 * With `encoding`, a character that it lacks is written as a reference, and a document declares it.
 *
 * @throws DOMException INVALID_STATE_ERR where content would be lost, or text would be read back as markup.
 */
export function serializeHtml(node: Node, encoding?: Encoding): string {
  const declares = encoding !== undefined && node.nodeType === DOCUMENT_NODE;
  return new HtmlWriter(encoding).write(declares ? withEncodingDeclared(node as Document, encoding) : node);
}

/** The markup of a node's children. */
export function serializeHtmlContent(parent: Node): string {
  return new HtmlWriter(undefined).writeContent(parent);
}

class HtmlWriter {
  /** Undefined when every character can be written. */
  readonly #encoding: Encoding | undefined;
  readonly #syntaxes = new Map<Name, Syntax>();
  #output = '';
  /** Nothing ends a PLAINTEXT element, so nothing can be written after one. */
  #isSealed = false;

  constructor(encoding: Encoding | undefined) {
    this.#encoding = encoding?.isUnicode ? undefined : encoding;
  }

  write(root: Node): string {
    let node = root;
    for (;;) {
      if (this.#begin(node) && node._first !== null) {
        node = node._first;
        continue;
      }
      this.#end(node);
      while (node !== root && node._next === null) this.#end((node = node._parent as Node));
      if (node === root) return this.#output;
      node = node._next as Node;
    }
  }

  writeContent(parent: Node): string {
    if (!isElement(parent) || this.#beginContent(parent)) {
      for (let child = parent._first; child !== null; child = child._next) this.write(child);
    }
    return this.#output;
  }

  /** Returns whether the node's children are still to be written. */
  #begin(node: Node): boolean {
    if (this.#isSealed) throw refusal(node, 'it comes after a PLAINTEXT element');
    switch (node.nodeType) {
      case ELEMENT_NODE:
        return this.#beginElement(node as Element);
      case TEXT_NODE:
      case CDATA_SECTION_NODE:
        this.#output += this.#escape(node.nodeValue as string, SPECIAL_IN_TEXT, node);
        return false;
      case ATTRIBUTE_NODE:
      case XPATH_NAMESPACE_NODE:
        this.#output += this.#escape(node.nodeValue as string, SPECIAL_IN_VALUE, node);
        return false;
      case COMMENT_NODE:
        if (!staysComment(node.nodeValue as string)) throw refusal(node, 'its text would end it early');
        this.#output += this.#verbatim(`<!--${node.nodeValue}-->`, node);
        return false;
      case DOCUMENT_TYPE_NODE:
        this.#output += this.#verbatim(doctypeMarkup(node as DocumentType), node);
        return false;
      case PROCESSING_INSTRUCTION_NODE:
        if (node.nodeValue?.includes('>')) throw refusal(node, 'its text would end it early');
        this.#output += this.#verbatim(`<?${node.nodeName} ${node.nodeValue}>`, node);
        return false;
      default:
        return true;
    }
  }

  #beginElement(element: Element): boolean {
    const { tag, dropsFirstNewline } = this.#syntaxOf(element);
    const slots = element._attributes;
    let markup = `<${tag}`;
    for (let at = 0; at < slots.length; at += 2) {
      const name = this.#verbatim(nameAt(slots, at).qualifiedName, element);
      markup += ` ${name}="${this.#escape(valueAt(slots, at), SPECIAL_IN_VALUE, element)}"`;
    }
    this.#output += dropsFirstNewline && startsWithNewline(element) ? `${markup}>\n` : `${markup}>`;
    return this.#beginContent(element);
  }

  #beginContent(element: Element): boolean {
    const { tag, content } = this.#syntaxOf(element);
    if (content === 'markup') return true;
    if (content === 'none') {
      if (element._first !== null) throw refusal(element, 'it has children, but can have no end tag');
      return false;
    }
    if (!childrenOf(element).every(isText)) throw refusal(element, 'it can hold only text');
    if (content === 'escaped text') return true;

    const text = element.textContent;
    if (!staysRawText(element, text)) throw refusal(element, 'part of its text would be read as markup');
    this.#output += this.#verbatim(text, element);
    this.#isSealed = tag === 'plaintext';
    return false;
  }

  #end(node: Node): void {
    if (node.nodeType !== ELEMENT_NODE || this.#isSealed) return;
    const { tag, content } = this.#syntaxOf(node as Element);
    if (content !== 'none') this.#output += `</${tag}>`;
  }

  #syntaxOf(element: Element): Syntax {
    let syntax = this.#syntaxes.get(element._name);
    if (syntax === undefined) {
      const tag = this.#verbatim(tagOf(element._name), element);
      if (!/^[a-z]/i.test(tag)) throw refusal(element, 'a tag must start with an ASCII letter');
      const known = isHtmlName(element._name) ? tag : '';
      syntax = { tag, content: contentOf(known), dropsFirstNewline: DROPS_FIRST_NEWLINE.test(known) };
      this.#syntaxes.set(element._name, syntax);
    }
    return syntax;
  }

  #escape(text: string, special: RegExp, node: Node): string {
    const escaped =
      text.search(special) < 0
        ? text
        : text.replace(special, (character) => REFERENCES[character] ?? lacking(0, node));
    return this.#replaceUnencodable(escaped, (codePoint) =>
      // HTML reads references to these as windows-1252.
      codePoint < 0xa0 ? lacking(codePoint, node) : `&#${codePoint};`,
    );
  }

  /** For text in which a reference would not be read as one. */
  #verbatim(text: string, node: Node): string {
    if (text.includes('\0')) lacking(0, node);
    return this.#replaceUnencodable(text, (codePoint) => lacking(codePoint, node));
  }

  #replaceUnencodable(text: string, replace: (codePoint: number) => string): string {
    const encoding = this.#encoding;
    if (encoding === undefined) return text;
    return text.replace(/\P{ASCII}/gu, (character) => {
      const codePoint = character.codePointAt(0) as number;
      return encoding.canEncode(codePoint) ? character : replace(codePoint);
    });
  }
}

function contentOf(tag: string): Syntax['content'] {
  if (isVoidTag(tag)) return 'none';
  if (RAW_TEXT.test(tag)) return 'raw text';
  return ESCAPED_TEXT.test(tag) ? 'escaped text' : 'markup';
}

function startsWithNewline(element: Element): boolean {
  let node = element._first;
  while (node !== null && isText(node) && node.nodeValue === '') node = node._next;
  return node !== null && isText(node) && node.nodeValue?.[0] === '\n';
}

function doctypeMarkup(doctype: DocumentType): string {
  const ids = [doctype._publicId, doctype._systemId].filter((id) => id !== null);
  if (ids.some((id) => id.includes('>') || (id.includes('"') && id.includes("'")))) {
    throw refusal(doctype, 'an identifier would end it early');
  }
  const keyword = ids.length === 0 ? [] : [doctype._publicId === null ? 'SYSTEM' : 'PUBLIC'];
  const quoted = ids.map((id) => (id.includes('"') ? `'${id}'` : `"${id}"`));
  return `<!DOCTYPE ${[doctype.name, ...keyword, ...quoted].join(' ')}>`;
}

function lacking(codePoint: number, node: Node): never {
  throw refusal(node, `${codePointName(codePoint)} cannot be written there in this encoding`);
}

function refusal(node: Node, reason: string): Error {
  return domError(
    INVALID_STATE_ERR,
    'serialize',
    `${node._describe()} cannot be written as HTML, because ${reason}`,
  );
}
