// What live collections read their elements from.
import type { Element } from '../tree/element.js';
import { ElementSearch } from '../tree/element-search.js';
import type { Node } from '../tree/node.js';
import { childrenOf } from '../tree/traversal.js';
import type { ElementClass } from './reflect.js';

export interface ElementSource {
  readonly length: number;
  item(index: number): Element | null;
}

export function descendants(root: Node, Class: ElementClass): ElementSource {
  return new ElementSearch(root, (element) => element instanceof Class);
}

/** A source that is made anew whenever `version` gives another number. */
export function renewed(version: () => number, make: () => ElementSource): ElementSource {
  let source: ElementSource | null = null;
  let madeAt = 0;
  const current = () => {
    const now = version();
    if (source === null || now !== madeAt) source = make();
    madeAt = now;
    return source;
  };
  return {
    get length() {
      return current().length;
    },
    item: (index) => current().item(index),
  };
}

export function fixed(elements: readonly Element[]): ElementSource {
  return { length: elements.length, item: (index) => elements[index] ?? null };
}

/** A document follows changes for only a few searches, so lists shorter than this are listed afresh. */
const LONG_LIST = 64;

export function children(parent: Node, test: (child: Node) => boolean): ElementSource {
  let search: ElementSearch | null = null;
  return renewed(
    () => parent._state.document._elementVersion,
    () => {
      if (search !== null) return search;
      const found = childrenOf(parent).filter(test) as Element[];
      if (found.length < LONG_LIST) return fixed(found);
      return (search = new ElementSearch(parent, (element) => element._parent === parent && test(element)));
    },
  );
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
  };
}
