import { domError } from '../interfaces/dom-exception.js';
import { NamedNodeMap } from '../interfaces/named-node-map.js';
import type { Node } from '../interfaces/node.js';
import { asInteger, asNamespace, asString } from '../tree/arguments.js';
import { NO_MODIFICATION_ALLOWED_ERR } from '../tree/constants.js';

/** The read-only map of a document type's entities or notations. */
export class DeclarationMap<T extends Node> extends NamedNodeMap<T> {
  readonly #byName: ReadonlyMap<string, T>;
  readonly #inOrder: readonly T[];
  readonly #prepare: (node: T) => T;

  /** Each node goes through `prepare` on its way out. */
  constructor(byName: ReadonlyMap<string, T>, prepare: (node: T) => T) {
    super();
    this.#byName = byName;
    this.#inOrder = [...byName.values()];
    this.#prepare = prepare;
  }

  get length(): number {
    return this.#inOrder.length;
  }

  item(index: number): T | null {
    const node = this.#inOrder[asInteger(index, 'NamedNodeMap.item')];
    return node === undefined ? null : this.#prepare(node);
  }

  getNamedItem(name: string): T | null {
    const node = this.#byName.get(asString(name, 'NamedNodeMap.getNamedItem'));
    return node === undefined ? null : this.#prepare(node);
  }

  /** Declarations have no local names, so none is ever found. */
  getNamedItemNS(namespaceURI: string | null, localName: string): null {
    asNamespace(namespaceURI, 'NamedNodeMap.getNamedItemNS');
    asString(localName, 'NamedNodeMap.getNamedItemNS');
    return null;
  }

  setNamedItem(_arg: Node): never {
    throw readOnly('setNamedItem');
  }

  setNamedItemNS(_arg: Node): never {
    throw readOnly('setNamedItemNS');
  }

  removeNamedItem(_name: string): never {
    throw readOnly('removeNamedItem');
  }

  removeNamedItemNS(_namespaceURI: string | null, _localName: string): never {
    throw readOnly('removeNamedItemNS');
  }
}

function readOnly(method: string): Error {
  return domError(
    NO_MODIFICATION_ALLOWED_ERR,
    `NamedNodeMap.${method}`,
    'entities and notations are read-only',
  );
}
