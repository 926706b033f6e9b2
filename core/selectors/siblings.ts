import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { childElementsOf, parentOf } from '../tree/expanded.js';
import { localKey } from '../tree/names.js';

/** An element's place among those of its kind, counted from 0. */
export interface Place {
  readonly fromStart: number;
  readonly kin: readonly Element[];
}

/** Counts each kind of element by itself. One whose kind is null has no place. */
export function placesOf(
  elements: readonly Element[],
  kindOf: (element: Element) => unknown,
): Map<Element, Place> {
  const kinds = new Map<unknown, Element[]>();
  const places = new Map<Element, Place>();
  for (const element of elements) {
    const kind = kindOf(element);
    if (kind === null) continue;
    const kin = kinds.get(kind) ?? [];
    kinds.set(kind, kin);
    places.set(element, { fromStart: kin.push(element) - 1, kin });
  }
  return places;
}

/** The child elements of one parent, counted once for all selectors. */
export class Siblings {
  #amongAll: Map<Element, Place> | undefined;
  #amongType: Map<Element, Place> | undefined;

  constructor(readonly elements: Element[]) {}

  get amongAll(): Map<Element, Place> {
    return (this.#amongAll ??= placesOf(this.elements, () => true));
  }

  get amongType(): Map<Element, Place> {
    return (this.#amongType ??= placesOf(
      this.elements,
      ({ _name }) => `${localKey(_name)} ${_name.namespaceURI}`,
    ));
  }
}

const known = new WeakMap<
  Document,
  { readonly version: number; readonly byParent: WeakMap<Node, Siblings> }
>();

export function siblingsOf(element: Element): Siblings {
  const parent = parentOf(element);
  if (parent === null) return new Siblings([element]);
  const { document } = element._state;
  let cache = known.get(document);
  if (cache?.version !== document._elementVersion)
    known.set(document, (cache = { version: document._elementVersion, byParent: new WeakMap() }));
  let siblings = cache.byParent.get(parent);
  if (siblings === undefined) cache.byParent.set(parent, (siblings = new Siblings(childElementsOf(parent))));
  return siblings;
}
