import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { Comment } from '../interfaces/comment.js';
import { DocumentFragment } from '../interfaces/document-fragment.js';
import { DocumentType } from '../interfaces/document-type.js';
import { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { Text } from '../interfaces/text.js';
import { checkInsertion } from '../mutation/hierarchy.js';
import { link, unlink } from '../mutation/links.js';
import {
  addSlot,
  type AttributeSlots,
  hasAttribute,
  nameAt,
  NO_ATTRIBUTES,
  valueAt,
} from '../tree/attribute-slots.js';
import type { Name } from '../tree/names.js';
import { childrenOf } from '../tree/traversal.js';
import type { HTMLDocument } from './document.js';
import { FormPart, HTMLFormElement } from './elements/form.js';
import { tagOf, upperCase } from './names.js';
import type { ParseLimits } from './parse-limits.js';

export type OurNodes = TreeAdapterTypeMap<
  Node,
  Node,
  Node,
  HTMLDocument,
  Node,
  Element,
  Comment,
  Text,
  Element,
  DocumentType
>;

/** Lets parse5 build our nodes, with no tree of its own in between. It fires no mutation events. */
export class TreeBuilder implements TreeAdapter<OurNodes> {
  readonly #document: HTMLDocument;
  readonly #limits: ParseLimits;
  readonly #isLive: boolean;
  readonly #namesByTag = new Map<string, Name>();
  #lastClosedForm: HTMLFormElement | null = null;

  /** A live document is one that a program can read and change while it is being built. */
  constructor(document: HTMLDocument, limits: ParseLimits, isLive: boolean) {
    this.#document = document;
    this.#limits = limits;
    this.#isLive = isLive;
  }

  createDocument(): HTMLDocument {
    return this.#document;
  }

  createDocumentFragment(): Node {
    return new DocumentFragment(this.#document);
  }

  createElement(tagName: string, namespaceURI: html.NS, attrs: Token.Attribute[]): Element {
    this.#limits.created(1 + attrs.length);
    const slots: AttributeSlots = attrs.length === 0 ? NO_ATTRIBUTES : new Array(attrs.length * 2);
    for (let index = 0; index < attrs.length; index++) {
      slots[index * 2] = this.#attributeName(attrs[index]);
      slots[index * 2 + 1] = attrs[index].value;
    }
    return this.#document._newElement(this.#elementName(tagName, namespaceURI), slots);
  }

  createCommentNode(data: string): Comment {
    return new Comment(this.#document, data);
  }

  createTextNode(value: string): Text {
    return new Text(this.#document, value);
  }

  setDocumentType(document: HTMLDocument, name: string, publicId: string, systemId: string): void {
    this.appendChild(document, new DocumentType(document, name, publicId || null, systemId || null));
  }

  appendChild(parent: Node, node: Node): void {
    if (this.#isLive) this.insertBefore(parent, node, null);
    else parent._append(node);
  }

  insertBefore(parent: Node, node: Node, next: Node | null): void {
    if (this.#isLive) checkInsertion(parent, node, null, 'HTMLDocument.write');
    link(parent, node, next);
  }

  detachNode(node: Node): void {
    this.#limits.misnested();
    unlink(node);
  }

  insertText(parent: Node, text: string): void {
    const last = parent._last;
    if (last instanceof Text) last._data += text;
    else this.appendChild(parent, this.createTextNode(text));
  }

  insertTextBefore(parent: Node, text: string, next: Node): void {
    const previous = next._previous;
    if (previous instanceof Text) previous._data += text;
    else this.insertBefore(parent, this.createTextNode(text), next);
  }

  adoptAttributes(element: Element, attrs: Token.Attribute[]): void {
    for (const attribute of attrs) {
      if (hasAttribute(element, attribute.name)) continue;
      const name = this.#attributeName(attribute);
      addSlot(element, name, attribute.value);
      element._noteAttribute(name);
    }
  }

  // Level 1 has no `content`, so a template keeps its content as ordinary children.
  setTemplateContent(): void {}

  getTemplateContent(template: Element): Node {
    return template;
  }

  onItemPush(): void {
    this.#limits.opened();
  }

  onItemPop(element: Element, current: Node): void {
    this.#limits.closed();
    if (element._parent !== current || this.#isLive) this.#limits.misnested();
    if (element instanceof HTMLFormElement) this.#lastClosedForm = element;
  }

  /** `formElement` is the form whose end tag has yet to come, even if other markup has closed it. */
  onElementCreated(element: Element, { formElement }: { formElement: Element | null }): void {
    const form = this.#lastClosedForm;
    if (form === null || form !== formElement || !(element instanceof FormPart)) return;
    element._strayedFrom = form;
    form._strays.push(element);
  }

  setDocumentMode(_document: HTMLDocument, mode: html.DOCUMENT_MODE): void {
    this.#document._isQuirky = mode === html.DOCUMENT_MODE.QUIRKS;
  }

  getDocumentMode(): html.DOCUMENT_MODE {
    return this.#document._isQuirky ? html.DOCUMENT_MODE.QUIRKS : html.DOCUMENT_MODE.NO_QUIRKS;
  }

  getAttrList({ _attributes: slots }: Element): Token.Attribute[] {
    return Array.from({ length: slots.length / 2 }, (_, index) => ({
      name: nameAt(slots, index * 2).qualifiedName,
      value: valueAt(slots, index * 2),
    }));
  }

  /** Looking for the form around a fragment, parse5 asks this of the document too. */
  getTagName(node: Node): string {
    return node instanceof Element ? tagOf(node._name) : '';
  }

  getNamespaceURI(element: Element): html.NS {
    return (element._name.namespaceURI as html.NS | null) ?? html.NS.HTML;
  }

  getChildNodes = childrenOf;
  getFirstChild = (node: Node) => node._first;
  getParentNode = (node: Node) => node._parent;
  getTextNodeContent = (text: Text) => text._data;
  getCommentNodeContent = (comment: Comment) => comment._data;
  getDocumentTypeNodeName = (doctype: DocumentType) => doctype.name;
  getDocumentTypeNodePublicId = (doctype: DocumentType) => doctype.publicId ?? '';
  getDocumentTypeNodeSystemId = (doctype: DocumentType) => doctype.systemId ?? '';
  isTextNode = (node: Node) => node instanceof Text;
  isCommentNode = (node: Node) => node instanceof Comment;
  isDocumentTypeNode = (node: Node) => node instanceof DocumentType;
  isElementNode = (node: Node) => node instanceof Element;

  // Nodes keep no source locations.
  getNodeSourceCodeLocation = () => null;
  setNodeSourceCodeLocation(): void {}
  updateNodeSourceCodeLocation(): void {}

  #elementName(tag: string, namespaceURI: html.NS): Name {
    const names = this.#document._names;
    if (namespaceURI !== html.NS.HTML) return names.namespaced(namespaceURI, tag);
    let name = this.#namesByTag.get(tag);
    if (name === undefined) this.#namesByTag.set(tag, (name = names.plain(upperCase(tag))));
    return name;
  }

  #attributeName({ name, namespace, prefix }: Token.Attribute): Name {
    const names = this.#document._names;
    return namespace ? names.namespaced(namespace, prefix ? `${prefix}:${name}` : name) : names.plain(name);
  }
}
