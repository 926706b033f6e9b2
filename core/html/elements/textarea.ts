import type * as dom from '../../../generated/typescript/index.js';
import type { Document } from '../../interfaces/document.js';
import { asString } from '../../tree/arguments.js';
import { blur, fire, focus } from '../events.js';
import { reflecting } from '../reflect.js';
import { Control } from './form.js';

export class HTMLTextAreaElement
  extends reflecting(Control, 'HTMLTextAreaElement')
  implements dom.HTMLTextAreaElement
{
  /** Null while the field shows its default. */
  #value: string | null = null;

  get type(): string {
    return 'textarea';
  }

  get defaultValue(): string {
    return this.textContent;
  }
  set defaultValue(value: string) {
    this.textContent = asString(value, 'HTMLTextAreaElement.defaultValue');
    this._reset();
  }

  get value(): string {
    return this.#value ?? this.defaultValue;
  }
  set value(value: string) {
    this.#value = asString(value, 'HTMLTextAreaElement.value');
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

  override _reset(): void {
    this.#value = null;
  }

  override _clone(document: Document): HTMLTextAreaElement {
    const clone = super._clone(document) as HTMLTextAreaElement;
    clone.#value = this.#value;
    return clone;
  }
}
