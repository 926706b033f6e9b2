// Where the W3C's DOM and xmldom disagree, a node asks its document's rules. These are the W3C's.
import type { Attr } from '../interfaces/attr.js';
import { HTMLCollection } from '../interfaces/collection.js';
import { Document } from '../interfaces/document.js';
import { type DOMImplementation, implementation } from '../interfaces/dom-implementation.js';
import type { Element } from '../interfaces/element.js';
import type { NamedNodeMap } from '../interfaces/named-node-map.js';
import type { Node } from '../interfaces/node.js';
import { ElementList, type NodeList } from '../interfaces/node-list.js';
import { AttributeMap } from '../lists/attribute-map.js';
import { ChildList, type WatchingList } from '../lists/child-list.js';
import type { ElementSource } from '../lists/sources.js';
import { innerMarkup, outerMarkup } from '../markup.js';
import { asString } from './arguments.js';

export interface Rules {
  /** What `getAttribute` gives for an attribute that is not there. */
  readonly missingAttribute: '' | null;
  /** What `attributes` gives for a node that is no element. */
  readonly noAttributes: null | undefined;
  /** The `baseURI` of every node, if it is not worked out. */
  readonly baseUri: string | null;
  /** The namespace of what `createElement` makes. */
  readonly elementNamespace: string | null;
  /** Whether the Level 1 methods take names in lower case. */
  readonly foldsCase: boolean;
  /** Whether they refuse what is no XML name. */
  readonly checksNames: boolean;
  /** Whether what they make has its whole name as `localName`, and not null. */
  readonly givesLocalNames: boolean;
  /** Whether assigning to an element's `tagName` or another part of its name renames it. */
  readonly hasWritableNames: boolean;
  /** Whether a node of another document is adopted when inserted, and not refused. */
  readonly adoptsOnInsertion: boolean;
  /** Whether `id` is an ID without a declaration. */
  readonly knowsId: boolean;
  /** Whether the XML declaration and text can be children of the document. */
  readonly keepsProlog: boolean;
  /** Whether the document is its own `ownerDocument`. */
  readonly ownsItself: boolean;
  /** Whether the lookup methods call the default namespace's prefix `''`. */
  readonly hasEmptyPrefix: boolean;
  /** Whether a prefix is no part of an attribute's identity, so that setting it again keeps the first. */
  readonly ignoresAttributePrefixes: boolean;

  /** The text for a name or a value that a caller gave as something else. */
  toText(value: unknown, member: string): string;
  implementation(): DOMImplementation;
  newDocument(): Document;
  childList(parent: Node): WatchingList;
  attributeMap(element: Element): NamedNodeMap<Attr>;
  elementList(root: Node, source: ElementSource): NodeList<Element>;
  collection(root: Node, source: ElementSource): HTMLCollection;
  markupOf(node: Node, options: unknown): string;
  markupIn(element: Element): string;
}

// Each class is reached through a function, because their modules and this one import each other.
export const W3C_RULES: Rules = {
  missingAttribute: '',
  noAttributes: null,
  baseUri: null,
  elementNamespace: null,
  foldsCase: false,
  checksNames: true,
  givesLocalNames: false,
  hasWritableNames: false,
  adoptsOnInsertion: false,
  knowsId: false,
  keepsProlog: false,
  ownsItself: false,
  hasEmptyPrefix: false,
  ignoresAttributePrefixes: false,

  toText: (value, member) => asString(value, member),
  implementation: () => implementation,
  newDocument: () => new Document(),
  childList: (parent) => new ChildList(parent),
  attributeMap: (element) => new AttributeMap(element),
  elementList: (_root, source) => new ElementList(source),
  collection: (_root, source) => new HTMLCollection(source),
  markupOf: (node) => outerMarkup(node),
  markupIn: (element) => innerMarkup(element),
};
