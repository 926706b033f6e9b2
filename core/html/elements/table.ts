import type * as dom from '../../../generated/typescript/index.js';
import { HTMLCollection } from '../../interfaces/collection.js';
import { domError } from '../../interfaces/dom-exception.js';
import { asNode, type Node } from '../../interfaces/node.js';
import { ElementSearch } from '../../lists/element-search.js';
import { children, concatenated, type ElementSource } from '../../lists/sources.js';
import { HIERARCHY_REQUEST_ERR } from '../../tree/constants.js';
import { HTMLElement, htmlTagOf } from '../element.js';
import { upperCase } from '../names.js';
import { reflecting } from '../reflect.js';
import { findChild } from '../relatives.js';
import type { HTMLTableCaptionElement } from './mirrored.js';
import { deleteAt, HTMLTableRowElement, type HTMLTableSectionElement, insertionPoint } from './table-rows.js';

/** The parts of which a table has at most one, each with the elements that HTML 4.0 puts before it. */
const PRECEDING = {
  caption: [],
  thead: ['caption', 'col', 'colgroup'],
  tfoot: ['caption', 'col', 'colgroup', 'thead'],
} satisfies Record<string, string[]>;

type Part = keyof typeof PRECEDING;

export class HTMLTableElement
  extends reflecting(HTMLElement, 'HTMLTableElement')
  implements dom.HTMLTableElement
{
  #rows: HTMLCollection<HTMLTableRowElement> | null = null;
  #bodies: HTMLCollection<HTMLTableSectionElement> | null = null;

  get caption(): HTMLTableCaptionElement | null {
    return this.#part('caption') as HTMLTableCaptionElement | null;
  }
  set caption(value: Node | null) {
    this.#setPart('caption', value, 'HTMLTableElement.caption');
  }

  get tHead(): HTMLTableSectionElement | null {
    return this.#part('thead') as HTMLTableSectionElement | null;
  }
  set tHead(value: Node | null) {
    this.#setPart('thead', value, 'HTMLTableElement.tHead');
  }

  get tFoot(): HTMLTableSectionElement | null {
    return this.#part('tfoot') as HTMLTableSectionElement | null;
  }
  set tFoot(value: Node | null) {
    this.#setPart('tfoot', value, 'HTMLTableElement.tFoot');
  }

  get rows(): HTMLCollection<HTMLTableRowElement> {
    return (this.#rows ??= new HTMLCollection(
      concatenated(['thead', 'tbody', 'tfoot'].map((section) => this.#rowsIn(section))),
    ));
  }

  get tBodies(): HTMLCollection<HTMLTableSectionElement> {
    return (this.#bodies ??= new HTMLCollection(children(this, (child) => htmlTagOf(child) === 'tbody')));
  }

  createCaption(): HTMLTableCaptionElement {
    return this.#ensurePart('caption') as HTMLTableCaptionElement;
  }

  deleteCaption(): void {
    this.caption = null;
  }

  createTHead(): HTMLTableSectionElement {
    return this.#ensurePart('thead') as HTMLTableSectionElement;
  }

  deleteTHead(): void {
    this.tHead = null;
  }

  createTFoot(): HTMLTableSectionElement {
    return this.#ensurePart('tfoot') as HTMLTableSectionElement;
  }

  deleteTFoot(): void {
    this.tFoot = null;
  }

  insertRow(index: number): HTMLTableRowElement {
    const { rows, tBodies } = this;
    const next = insertionPoint(rows, index, 'HTMLTableElement.insertRow');
    const section =
      (next ?? rows.item(rows.length - 1))?._parent ??
      tBodies.item(tBodies.length - 1) ??
      this.appendChild(this._document.createElement('TBODY'));
    return section.insertBefore(this._document.createElement('TR'), next) as HTMLTableRowElement;
  }

  deleteRow(index: number): void {
    deleteAt(this.rows, index, 'HTMLTableElement.deleteRow');
  }

  /** Rows placed straight in the table count with those of the bodies. */
  #rowsIn(section: string): ElementSource {
    return new ElementSearch(this, (row) => {
      if (!(row instanceof HTMLTableRowElement)) return false;
      const parent = row._parent;
      return parent === this
        ? section === 'tbody'
        : parent?._parent === this && htmlTagOf(parent) === section;
    });
  }

  #part(part: Part): Node | null {
    return findChild(this, (child) => htmlTagOf(child) === part);
  }

  #ensurePart(part: Part): Node {
    return this.#part(part) ?? this.#insertPart(part, this._document.createElement(part));
  }

  #insertPart(part: Part, element: Node): Node {
    const preceding: string[] = PRECEDING[part];
    const next = findChild(
      this,
      (child) => child instanceof HTMLElement && !preceding.includes(htmlTagOf(child)),
    );
    return this.insertBefore(element, next);
  }

  #setPart(part: Part, value: Node | null, member: string): void {
    const old = this.#part(part);
    if (value == null) {
      if (old !== null) this.removeChild(old);
    } else if (htmlTagOf(asNode(value, member)) !== part) {
      throw domError(HIERARCHY_REQUEST_ERR, member, `${value._describe()} is not a ${upperCase(part)}`);
    } else if (old === null) {
      this.#insertPart(part, value);
    } else {
      this.replaceChild(value, old);
    }
  }
}
