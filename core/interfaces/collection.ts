import type * as dom from '../../generated/typescript/index.js';
import { IndexedList } from '../lists/indexed-list.js';
import type { NamingAttribute } from '../lists/name-index.js';
import type { ElementSource } from '../lists/sources.js';
import { asInteger, asString, noConstructor } from '../tree/arguments.js';
import type { Element } from './element.js';

export class HTMLCollection<T extends Element = Element>
  extends IndexedList<T>
  implements dom.HTMLCollection<T>
{
  readonly #source: ElementSource;
  #lastFound = 0;

  constructor(source: ElementSource) {
    super();
    if (source?.named === undefined) throw noConstructor(this);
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
    for (const element of this._named('id', key)) return element;
    for (const element of this._named('name', key)) return element;
    return null;
  }

  _named(attribute: NamingAttribute, name: string): Iterable<T> {
    return this.#source.named(attribute, name) as Iterable<T>;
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
}
