// What live collections read their elements from.
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { childElementsOf, parentOf } from '../tree/expanded.js';
import { ElementSearch } from './element-search.js';
import { nameOf, type NamingAttribute } from './name-index.js';

export interface ElementSource {
  readonly length: number;
  item(index: number): Element | null;
  /** Those that go by a name, in the list's order. */
  named(attribute: NamingAttribute, name: string): Iterable<Element>;
}

export function descendants(root: Node, Class: abstract new (...all: never[]) => Element): ElementSource {
  return new ElementSearch(root, (element) => element instanceof Class);
}

const elementVersionOf = (document: Document) => document._elementVersion;

/** A source that is made anew whenever the node's document is another, or has another version. */
export function renewed(node: Node, make: () => ElementSource, versionOf = elementVersionOf): ElementSource {
  let source: ElementSource;
  let madeIn: Document | null = null;
  let madeAt = 0;
  const current = () => {
    const { document } = node._state;
    if (document !== madeIn || versionOf(document) !== madeAt) source = make();
    madeIn = document;
    madeAt = versionOf(document);
    return source;
  };
  return {
    get length() {
      return current().length;
    },
    item: (index) => current().item(index),
    named: (attribute, name) => current().named(attribute, name),
  };
}

export function fixed(elements: readonly Element[]): ElementSource {
  return {
    length: elements.length,
    item: (index) => elements[index] ?? null,
    named: (attribute, name) => elements.filter((element) => nameOf(element, attribute) === name),
  };
}

/** A document follows changes for only a few searches, so lists shorter than this are listed afresh. */
const LONG_LIST = 64;

export function children(parent: Node, test: (child: Node) => boolean): ElementSource {
  let search: ElementSearch | null = null;
  return renewed(parent, () => {
    if (search !== null) return search;
    const found = childElementsOf(parent).filter(test);
    if (found.length < LONG_LIST) return fixed(found);
    return (search = new ElementSearch(parent, (element) => parentOf(element) === parent && test(element)));
  });
}

export function concatenated(parts: readonly ElementSource[]): ElementSource {
  return {
    get length() {
      return parts.reduce((sum, part) => sum + part.length, 0);
    },
    item(index) {
      for (const part of parts) {
        const element = part.item(index);
        if (element !== null) return element;
        index -= part.length;
      }
      return null;
    },
    *named(attribute, name) {
      for (const part of parts) yield* part.named(attribute, name);
    },
  };
}
