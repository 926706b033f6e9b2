import type * as dom from '../../../generated/typescript/index.js';
import { HTMLCollection } from '../../interfaces/collection.js';
import { domError } from '../../interfaces/dom-exception.js';
import type { Element } from '../../interfaces/element.js';
import { ElementSearch } from '../../lists/element-search.js';
import { children } from '../../lists/sources.js';
import { asInteger } from '../../tree/arguments.js';
import { INDEX_SIZE_ERR } from '../../tree/constants.js';
import { HTMLElement } from '../element.js';
import { reflecting } from '../reflect.js';
import { HTMLTableElement } from './table.js';

export class HTMLTableSectionElement
  extends reflecting(HTMLElement, 'HTMLTableSectionElement')
  implements dom.HTMLTableSectionElement
{
  #rows: HTMLCollection<HTMLTableRowElement> | null = null;

  get rows(): HTMLCollection<HTMLTableRowElement> {
    return (this.#rows ??= new HTMLCollection(
      new ElementSearch(this, (row) => row._parent === this && row instanceof HTMLTableRowElement),
    ));
  }

  insertRow(index: number): HTMLTableRowElement {
    const next = insertionPoint(this.rows, index, 'HTMLTableSectionElement.insertRow');
    return this.insertBefore(this._document.createElement('TR'), next) as HTMLTableRowElement;
  }

  deleteRow(index: number): void {
    deleteAt(this.rows, index, 'HTMLTableSectionElement.deleteRow');
  }
}

export class HTMLTableRowElement
  extends reflecting(HTMLElement, 'HTMLTableRowElement')
  implements dom.HTMLTableRowElement
{
  #cells: HTMLCollection<HTMLTableCellElement> | null = null;

  get rowIndex(): number {
    const parent = this._parent;
    const table = parent instanceof HTMLTableSectionElement ? parent._parent : parent;
    return table instanceof HTMLTableElement ? table.rows._indexOf(this) : -1;
  }

  /** A row placed straight in a table counts among all of the table's rows. */
  get sectionRowIndex(): number {
    return this._parent instanceof HTMLTableSectionElement ? this._parent.rows._indexOf(this) : this.rowIndex;
  }

  get cells(): HTMLCollection<HTMLTableCellElement> {
    return (this.#cells ??= new HTMLCollection(
      children(this, (child) => child instanceof HTMLTableCellElement),
    ));
  }

  insertCell(index: number): HTMLTableCellElement {
    const next = insertionPoint(this.cells, index, 'HTMLTableRowElement.insertCell');
    return this.insertBefore(this._document.createElement('TD'), next) as HTMLTableCellElement;
  }

  deleteCell(index: number): void {
    deleteAt(this.cells, index, 'HTMLTableRowElement.deleteCell');
  }
}

export class HTMLTableCellElement
  extends reflecting(HTMLElement, 'HTMLTableCellElement')
  implements dom.HTMLTableCellElement
{
  get cellIndex(): number {
    return this._parent instanceof HTMLTableRowElement ? this._parent.cells._indexOf(this) : -1;
  }
}

/** The element that a new one at `index` goes before, or null for the end. As in browsers, no index means the end. */
export function insertionPoint(
  list: HTMLCollection,
  index: number | undefined,
  member: string,
): Element | null {
  const at = index === undefined ? -1 : asInteger(index, member);
  if (at === -1) return null;
  if (at < 0 || at > list.length) throw outOfRange(at, list.length, member);
  return list.item(at);
}

export function deleteAt(list: HTMLCollection, index: number, member: string): void {
  const at = asInteger(index, member);
  if (at < -1 || at >= list.length) throw outOfRange(at, list.length - 1, member);
  const element = list.item(at === -1 ? list.length - 1 : at);
  element?._parent?.removeChild(element);
}

function outOfRange(index: number, highest: number, member: string): Error {
  return domError(INDEX_SIZE_ERR, member, `the index is ${index}, but must be from -1 to ${highest}`);
}
