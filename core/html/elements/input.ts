import type * as dom from '../../../generated/typescript/index.js';
import type { Document } from '../../interfaces/document.js';
import { asString } from '../../tree/arguments.js';
import type { Name } from '../../tree/names.js';
import { blur, fire, focus, Latch } from '../events.js';
import { lowerCase } from '../names.js';
import { groupOf } from '../radio-groups.js';
import { reflecting } from '../reflect.js';
import { Control } from './form.js';

/** The types whose `value` is that of the markup. The rest, those newer than HTML 4.0 too, hold text. */
const FIXED_VALUE = /^(button|checkbox|hidden|image|radio|reset|submit)$/;

export class HTMLInputElement
  extends reflecting(Control, 'HTMLInputElement')
  implements dom.HTMLInputElement
{
  // Each is null while the control shows its default.
  #value: string | null = null;
  #checked: boolean | null = null;
  #clicking: Latch | null = null;

  get type(): string {
    return lowerCase(this.getAttribute('type')) || 'text';
  }

  get value(): string {
    return this.#value === null || FIXED_VALUE.test(this.type) ? this.defaultValue : this.#value;
  }
  set value(value: string) {
    const text = asString(value, 'HTMLInputElement.value');
    if (FIXED_VALUE.test(this.type)) this.defaultValue = text;
    else this.#value = text;
  }

  /** Of several radio buttons in a group that claim to be checked, the last is. */
  get checked(): boolean {
    return this.#claimsChecked() && this.#group().findLast((input) => input.#claimsChecked()) === this;
  }
  set checked(value: boolean) {
    if (value || this.checked) this.#uncheckGroup();
    this.#checked = Boolean(value);
  }

  blur(): void {
    blur(this);
  }

  focus(): void {
    focus(this);
  }

  select(): void {
    fire(this, 'select');
  }

  click(): void {
    if (this.disabled) return;
    (this.#clicking ??= new Latch()).run(() => {
      if (this.type === 'checkbox' || this.type === 'radio') return this.#toggle();
      if (!fire(this, 'click')) return;
      if (this.type === 'reset') this.form?.reset();
      else if (this.type === 'submit' || this.type === 'image') this.form?.submit();
    });
  }

  override _reset(): void {
    this.#value = this.#checked = null;
  }

  override _noteAttribute(name: Name): void {
    super._noteAttribute(name);
    if (name.qualifiedName === 'value') this.#value = null;
    if (name.qualifiedName === 'name' || name.qualifiedName === 'type') this.#prevail();
    if (name.qualifiedName !== 'checked') return;
    if (this.defaultChecked) this.#uncheckGroup();
    this.#checked = null;
  }

  override _arrivedWith(): void {
    this.#prevail();
  }

  override _clone(document: Document): HTMLInputElement {
    const clone = super._clone(document) as HTMLInputElement;
    clone.#value = this.#value;
    clone.#checked = this.#checked;
    return clone;
  }

  /** Listeners see the new state, and cancelling the click brings the old one back. */
  #toggle(): void {
    const group = this.#group();
    const states = group.map((input) => input.#checked);
    const wasChecked = this.checked;
    this.checked = this.type === 'radio' || !wasChecked;
    if (!fire(this, 'click')) group.forEach((input, index) => (input.#checked = states[index]));
    else if (this.checked !== wasChecked) fire(this, 'change');
  }

  #claimsChecked(): boolean {
    return this.#checked ?? this.defaultChecked;
  }

  /** A checked radio button that joins a group unchecks the others. */
  #prevail(): void {
    if (!this.#claimsChecked()) return;
    for (const input of this.#group()) if (input !== this && input.#claimsChecked()) input.#checked = false;
  }

  #uncheckGroup(): void {
    for (const input of this.#group()) if (input.#claimsChecked()) input.#checked = false;
  }

  #group(): readonly HTMLInputElement[] {
    return groupOf(this);
  }
}
