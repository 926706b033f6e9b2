import { attrAt } from '../interfaces/attr.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { parsedElementsUnder, withoutRoot } from '../lists/recent-searches.js';
import { nameAt, valueAt } from '../tree/attribute-slots.js';
import { ELEMENT_NODE } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { declaredPrefix, localPartOf, type Name } from '../tree/names.js';

/**
 * A name, `prefix:*` or `*`. It is an object and not a closure, so that the loops which call it for every
 * node see one function. That took a third off a walk in a program with many expressions.
 */
export class NameTest {
  /** Null for `*`. */
  readonly #localName: string | null;

  constructor(
    private readonly namespaceURI: string | null,
    localName: string,
    /** How an HTML document spells the local name. */
    private readonly inHtml: string,
  ) {
    this.#localName = localName === '*' ? null : localName;
  }

  passesElement(node: Node): boolean {
    return node.nodeType === ELEMENT_NODE && this.#passes((node as Element)._name, node);
  }

  /** The descendants that may pass, in document order, if the parser's index can tell. */
  candidatesUnder(root: Node): readonly Element[] | undefined {
    const parsed = this.#localName === null ? null : parsedElementsUnder(root);
    if (parsed === null) return undefined;
    const spellings =
      this.namespaceURI === null
        ? [this.#localName!]
        : [...parsed.keys()].filter((name) => localPartOf(name) === this.#localName);
    return spellings.length > 1 ? undefined : withoutRoot(parsed.get(spellings[0])?.toArray() ?? [], root);
  }

  /** Offers the attributes that pass, and makes no Attr for the others. */
  visitAttributes(node: Node, visit: (attr: Node) => boolean): boolean {
    if (!isElement(node)) return false;
    for (let at = this.#findAttribute(node, 0); at >= 0; at = this.#findAttribute(node, at + 2))
      if (visit(attrAt(node, at))) return true;
    return false;
  }

  /** The value of the first attribute that passes. */
  attributeValue(node: Node): string | null {
    const at = isElement(node) ? this.#findAttribute(node, 0) : -1;
    return at < 0 ? null : valueAt((node as Element)._attributes, at);
  }

  #findAttribute(element: Element, from: number): number {
    const slots = element._attributes;
    for (let at = from; at < slots.length; at += 2) {
      const name = nameAt(slots, at);
      if (this.#passes(name, element) && declaredPrefix(name) === null) return at;
    }
    return -1;
  }

  #passes(name: Name, node: Node): boolean {
    const wanted = this.#localName;
    if (wanted === null) return this.namespaceURI === null || name.namespaceURI === this.namespaceURI;
    if (name.localName !== null) return name.localName === wanted && name.namespaceURI === this.namespaceURI;
    if (this.namespaceURI !== null) return false;
    return (
      name.qualifiedName === wanted || (name.qualifiedName === this.inHtml && node._state.document._isHtml)
    );
  }
}

export const ANY_NAME = new NameTest(null, '*', '*');
