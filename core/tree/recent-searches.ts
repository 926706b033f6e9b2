import { ElementSearch } from './element-search.js';
import { localKey } from './names.js';
import type { Node } from './node.js';

const MOST_KEPT = 4;

interface Query {
  readonly root: Node;
  /** Undefined for a search by tag name. */
  readonly namespaceURI: string | null | undefined;
  readonly name: string;
  readonly search: ElementSearch;
}

/** A document's searches by name. Loops often ask for the same list on each turn, so the last few are reused. */
export class RecentSearches {
  /** The latest comes last. */
  readonly #queries: Query[] = [];

  byTagName(root: Node, tagName: string): ElementSearch {
    return this.#find(root, undefined, tagName);
  }

  byNamespace(root: Node, namespaceURI: string | null, localName: string): ElementSearch {
    return this.#find(root, namespaceURI, localName);
  }

  #find(root: Node, namespaceURI: Query['namespaceURI'], name: string): ElementSearch {
    const queries = this.#queries;
    const index = queries.findIndex(
      (known) => known.root === root && known.name === name && known.namespaceURI === namespaceURI,
    );
    if (index >= 0) {
      queries.push(...queries.splice(index, 1));
    } else {
      const search =
        namespaceURI === undefined
          ? searchByTagName(root, name)
          : searchByNamespace(root, namespaceURI, name);
      if (queries.push({ root, namespaceURI, name, search }) > MOST_KEPT) queries.shift();
    }
    return queries[queries.length - 1].search;
  }
}

function searchByTagName(root: Node, tagName: string): ElementSearch {
  if (tagName === '*') return new ElementSearch(root, () => true);
  const folded = root._state.document._foldTagName(tagName);
  if (folded === tagName) return new ElementSearch(root, ({ _name }) => _name.qualifiedName === tagName);
  return new ElementSearch(
    root,
    ({ _name }) => _name.qualifiedName === folded || _name.qualifiedName === tagName,
  );
}

function searchByNamespace(root: Node, namespaceURI: string | null, localName: string): ElementSearch {
  const anyNamespace = namespaceURI === '*';
  const anyName = localName === '*';
  return new ElementSearch(
    root,
    ({ _name }) =>
      (anyName || localKey(_name) === localName) && (anyNamespace || _name.namespaceURI === namespaceURI),
  );
}
