import type * as dom from '../../generated/typescript/index.js';
import { asInteger, asString } from '../tree/arguments.js';
import type { Element } from '../tree/element.js';
import { IndexedList } from '../tree/indexed-list.js';
import { attributeOf } from './attributes.js';
import type { HTMLDocument } from './document.js';
import type { ElementSource } from './sources.js';

export class HTMLCollection<T extends Element = Element>
  extends IndexedList<T>
  implements dom.HTMLCollection
{
  readonly #document: HTMLDocument;
  readonly #source: ElementSource;
  #named: { version: number; elements: Map<string, T> } | null = null;
  #lastFound = 0;

  constructor(document: HTMLDocument, source: ElementSource) {
    super();
    this.#document = document;
    this.#source = source;
  }

  get [Symbol.toStringTag](): string {
    return 'HTMLCollection';
  }

  get length(): number {
    return this.#source.length;
  }

  item(index: number): T | null {
    return this.#source.item(asInteger(index, 'HTMLCollection.item')) as T | null;
  }

  namedItem(name: string): T | null {
    const key = asString(name, 'HTMLCollection.namedItem');
    const version = this.#document._elementVersion + this.#document._lookupVersion;
    if (this.#named?.version !== version) this.#named = { version, elements: this.#byName() };
    return this.#named.elements.get(key) ?? null;
  }

  /** Looks outwards from the last answer, so that asking for each element in turn is linear. */
  _indexOf(element: T): number {
    const source = this.#source;
    const length = source.length;
    const start = Math.min(this.#lastFound, length);
    for (let ahead = start, behind = start - 1; ahead < length || behind >= 0; ahead++, behind--) {
      if (source.item(ahead) === element) return (this.#lastFound = ahead);
      if (source.item(behind) === element) return (this.#lastFound = behind);
    }
    return -1;
  }

  #byName(): Map<string, T> {
    const elements = new Map<string, T>();
    const add = (key: string | null, element: T) => {
      if (key && !elements.has(key)) elements.set(key, element);
    };
    for (const element of this) add(attributeOf(element, 'id'), element);
    for (const element of this) if (mayHaveName(element)) add(attributeOf(element, 'name'), element);
    return elements;
  }
}

/** HTML 4.0 allows `name` on just those elements whose interface has it. */
function mayHaveName(element: Element): boolean {
  return 'name' in element;
}
