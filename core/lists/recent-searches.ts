import { lowerCase } from '../html/names.js';
import type { HTMLCollection } from '../interfaces/collection.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import type { NodeList } from '../interfaces/node-list.js';
import { asNamespace, asString, asText } from '../tree/arguments.js';
import { attributeOf } from '../tree/attribute-slots.js';
import { isElement } from '../tree/expanded.js';
import { localKey } from '../tree/names.js';
import type { Rules } from '../tree/rules.js';
import { ElementSearch } from './element-search.js';

const MOST_KEPT = 4;

/** Starts a search. Only one by namespace has a use for `namespaceURI`. */
type Start = (root: Node, name: string, namespaceURI: string | null) => ElementSearch;

interface Query {
  readonly root: Node;
  readonly start: Start;
  readonly namespaceURI: string | null;
  readonly name: string;
  readonly search: ElementSearch;
}

/** A document's searches by name. Loops often ask for the same list on each turn, so the last few are reused. */
export class RecentSearches {
  // Apart, so that a loop's searches in each item do not push out its search for the items. The latest is last.
  readonly #nearTop: Query[] = [];
  readonly #furtherDown: Query[] = [];

  byTagName(root: Node, tagName: string): ElementSearch {
    return this.#find(searchByTagName, root, tagName, null);
  }

  byNamespace(root: Node, namespaceURI: string | null, localName: string): ElementSearch {
    return this.#find(searchByNamespace, root, localName, namespaceURI);
  }

  byNameAttribute(root: Node, value: string): ElementSearch {
    return this.#find(searchByNameAttribute, root, value, null);
  }

  byClassNames(root: Node, classNames: string): ElementSearch {
    return this.#find(searchByClassNames, root, classNames, null);
  }

  #find(start: Start, root: Node, name: string, namespaceURI: string | null): ElementSearch {
    const { document } = root._state;
    const queries = root === document || root._parent === document ? this.#nearTop : this.#furtherDown;
    const index = queries.findIndex(
      (known) =>
        known.root === root &&
        known.name === name &&
        known.start === start &&
        known.namespaceURI === namespaceURI,
    );
    if (index >= 0) {
      queries.push(...queries.splice(index, 1));
    } else {
      const search = start(root, name, namespaceURI);
      if (queries.push({ root, start, namespaceURI, name, search }) > MOST_KEPT) queries.shift();
    }
    return queries[queries.length - 1].search;
  }
}

/** As the parser's specimen. With it, the benchmark's `search` of `records` takes 0.2 of the time. */
let specimen: NodeList<Element> | undefined;

function emptyList(rules: Rules): NodeList<Element> {
  const document = rules.newDocument();
  return rules.elementList(document, searchByTagName(document, 'a'));
}

// The methods that documents and elements share.

export function elementsByTagName(root: Node, tagName: string, member: string): NodeList<Element> {
  const { _rules: rules, _searches: searches } = root._state.document;
  specimen ??= emptyList(rules);
  return rules.elementList(root, searches.byTagName(root, asString(tagName, member)));
}

export function elementsByNamespace(
  root: Node,
  namespaceURI: string | null,
  localName: string,
  member: string,
): NodeList<Element> {
  const { _rules: rules, _searches: searches } = root._state.document;
  return rules.elementList(
    root,
    searches.byNamespace(root, asNamespace(namespaceURI, member), asText(root, localName, member)),
  );
}

export function elementsByClassNames(root: Node, classNames: string, member: string): HTMLCollection {
  const { _rules: rules, _searches: searches } = root._state.document;
  return rules.collection(root, searches.byClassNames(root, asText(root, classNames, member)));
}

function searchByTagName(root: Node, tagName: string): ElementSearch {
  if (tagName === '*') return new ElementSearch(root, () => true);
  const folded = root._state.document._foldTagName(tagName);
  const isFolded = folded !== tagName;
  const search = new ElementSearch(
    root,
    ({ _name }) => _name.qualifiedName === tagName || (isFolded && _name.qualifiedName === folded),
  );
  const parsed = parsedElementsUnder(root);
  if (parsed !== null) search.startWith(withoutRoot(parsed.get(tagName)?.toArray() ?? [], root));
  return search;
}

function searchByNamespace(root: Node, localName: string, namespaceURI: string | null): ElementSearch {
  const anyNamespace = namespaceURI === '*';
  const anyName = localName === '*';
  const folded = root._state.document._foldTagName(localName);
  return new ElementSearch(
    root,
    ({ _name }) =>
      (anyName ||
        localKey(_name) === localName ||
        (_name.localName === null && _name.qualifiedName === folded)) &&
      (anyNamespace || _name.namespaceURI === namespaceURI),
  );
}

function searchByNameAttribute(root: Node, value: string): ElementSearch {
  return new ElementSearch(root, (element) => attributeOf(element, 'name') === value, true);
}

function searchByClassNames(root: Node, classNames: string): ElementSearch {
  const isQuirky = root._state.document._isQuirky;
  const namesIn = (text: string): string[] =>
    (isQuirky ? lowerCase(text) : text).match(/[^\t\n\f\r ]+/g) ?? [];
  const wanted = namesIn(classNames);
  const hasAll = (element: Element) => {
    const value = attributeOf(element, 'class');
    const names = value === null ? [] : namesIn(value);
    return wanted.length > 0 && wanted.every((name) => names.includes(name));
  };
  return new ElementSearch(root, hasAll, true);
}

/** The parser's index, if it still holds and the search is of the whole document. */
export function parsedElementsUnder(root: Node): Document['_parsedElements'] {
  const { document } = root._state;
  return root === document || (root._parent === document && isElement(root))
    ? document._parsedElements
    : null;
}

export function withoutRoot(elements: readonly Element[], root: Node): readonly Element[] {
  return elements[0] === root ? elements.slice(1) : elements;
}
