import type * as dom from '../../../generated/typescript/index.js';
import { HTMLCollection } from '../../interfaces/collection.js';
import type { Document } from '../../interfaces/document.js';
import { domError } from '../../interfaces/dom-exception.js';
import { asNode, type Node } from '../../interfaces/node.js';
import { descendants } from '../../lists/sources.js';
import { insertChild } from '../../mutation/mutation.js';
import { asInteger, asString, wrongArgument } from '../../tree/arguments.js';
import { attributeOf } from '../../tree/attribute-slots.js';
import { HIERARCHY_REQUEST_ERR, NOT_FOUND_ERR } from '../../tree/constants.js';
import type { Name } from '../../tree/names.js';
import { contains } from '../../tree/traversal.js';
import { HTMLElement } from '../element.js';
import { blur, focus } from '../events.js';
import { collapseSpace } from '../names.js';
import { reflecting } from '../reflect.js';
import { ancestorOf } from '../relatives.js';
import { Control, HTMLFormElement } from './form.js';
import { HTMLOptGroupElement } from './mirrored.js';

// Each option keeps its own claim to be selected, and what is selected is worked out from the claims when
// it is asked for. So no change to the tree can leave a select in a wrong state.

export class HTMLSelectElement
  extends reflecting(Control, 'HTMLSelectElement')
  implements dom.HTMLSelectElement
{
  #options: HTMLCollection<HTMLOptionElement> | null = null;
  /** The option that would have been shown, when the caller asked for none at all. */
  #dismissed: HTMLOptionElement | null = null;

  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  get options(): HTMLCollection<HTMLOptionElement> {
    return (this.#options ??= new HTMLCollection(descendants(this, HTMLOptionElement)));
  }

  get length(): number {
    return this.options.length;
  }

  get selectedIndex(): number {
    const option = this.#firstSelected();
    return option === null ? -1 : this.options._indexOf(option);
  }
  set selectedIndex(index: number) {
    this._selectOnly(this.options.item(asInteger(index, 'HTMLSelectElement.selectedIndex')));
  }

  get value(): string {
    return this.#firstSelected()?.value ?? '';
  }
  set value(value: string) {
    const text = asString(value, 'HTMLSelectElement.value');
    this._selectOnly(this.#find((option) => option.value === text));
  }

  add(element: HTMLElement, before?: HTMLElement | null): void {
    const member = 'HTMLSelectElement.add';
    if (!(element instanceof HTMLElement)) throw wrongArgument(member, 'an HTMLElement', element);
    if (!(element instanceof HTMLOptionElement || element instanceof HTMLOptGroupElement)) {
      throw domError(
        HIERARCHY_REQUEST_ERR,
        member,
        `${element._describe()} is neither an OPTION nor an OPTGROUP`,
      );
    }
    const next = before == null ? null : asNode(before, member);
    if (next !== null && (next === this || !contains(this, next))) {
      throw domError(NOT_FOUND_ERR, member, `${next._describe()} is not inside ${this._describe()}`);
    }
    insertChild(next?._parent ?? this, element, next, member);
  }

  /** Without an index it is `Node.remove`. */
  override remove(...given: [] | [index: number]): void {
    if (given.length === 0) return super.remove();
    const [index] = given;
    const option = this.options.item(asInteger(index, 'HTMLSelectElement.remove'));
    option?._parent?.removeChild(option);
  }

  blur(): void {
    blur(this);
  }

  focus(): void {
    focus(this);
  }

  override _reset(): void {
    this.#dismissed = null;
    for (const option of this.options) option._selected = null;
  }

  _isSelected(option: HTMLOptionElement): boolean {
    if (this.multiple) return option._claimsSelected;
    return (option._claimsSelected || option === this.#fallback()) && option === this.#firstSelected();
  }

  _selectOnly(chosen: HTMLOptionElement | null): void {
    for (const option of this.options) if (option._claimsSelected) option._selected = false;
    this.#dismissed = null;
    if (chosen === null) this.#dismissed = this.#fallback();
    else chosen._selected = true;
  }

  /** Where only one option can be selected, the last claim wins. */
  #firstSelected(): HTMLOptionElement | null {
    if (this.multiple) return this.#find((option) => option._claimsSelected);
    const options = this.options;
    for (let index = options.length - 1, option; (option = options.item(index)) !== null; index--) {
      if (option._claimsSelected) return option;
    }
    return this.#fallback();
  }

  /** What a drop-down menu shows when no option claims to be selected. */
  #fallback(): HTMLOptionElement | null {
    if (this.multiple || this.size > 1) return null;
    const first = this.#find(
      (option) => !option.disabled && !ancestorOf(option, HTMLOptGroupElement)?.disabled,
    );
    return first === this.#dismissed ? null : first;
  }

  #find(test: (option: HTMLOptionElement) => boolean): HTMLOptionElement | null {
    for (const option of this.options) if (test(option)) return option;
    return null;
  }
}

export class HTMLOptionElement
  extends reflecting(HTMLElement, 'HTMLOptionElement')
  implements dom.HTMLOptionElement
{
  /** Null while the option shows its default. */
  _selected: boolean | null = null;

  get form(): HTMLFormElement | null {
    return this.#select?.form ?? ancestorOf(this, HTMLFormElement);
  }

  get text(): string {
    return collapseSpace(this.textContent);
  }

  get value(): string {
    return attributeOf(this, 'value') ?? this.text;
  }
  set value(value: string) {
    this.setAttribute('value', asString(value, 'HTMLOptionElement.value'));
  }

  get index(): number {
    return this.#select?.options._indexOf(this) ?? 0;
  }

  get selected(): boolean {
    return this.#select?._isSelected(this) ?? this._claimsSelected;
  }
  set selected(value: boolean) {
    if (value || this.selected) this.#displaceOthers();
    this._selected = Boolean(value);
  }

  get _claimsSelected(): boolean {
    return this._selected ?? this.defaultSelected;
  }

  override _noteAttribute(name: Name): void {
    super._noteAttribute(name);
    if (name.qualifiedName !== 'selected') return;
    if (this.defaultSelected) this.#displaceOthers();
    this._selected = null;
  }

  override _arrivedWith(subtree: Node): void {
    const select = this._claimsSelected ? this.#select : null;
    if (select !== null && !contains(subtree, select)) this.#displaceOthers();
  }

  override _clone(document: Document): HTMLOptionElement {
    const clone = super._clone(document) as HTMLOptionElement;
    clone._selected = this._selected;
    return clone;
  }

  get #select(): HTMLSelectElement | null {
    return ancestorOf(this, HTMLSelectElement);
  }

  #displaceOthers(): void {
    const select = this.#select;
    if (select !== null && !select.multiple) select._selectOnly(this);
  }
}
