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

/** For short lists, of which there are many: the document follows changes for only a few searches. */
export function children(parent: Node, test: (child: Node) => boolean): ElementSource {
  return renewed(
    () => parent._state.document._elementVersion,
    () => {
      const found = childrenOf(parent).filter(test) as Element[];
      return { length: found.length, item: (index) => found[index] ?? null };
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
