// The elements whose content is an attribute.
import type * as dom from '../../../generated/typescript/index.js';
import { asString } from '../../tree/arguments.js';
import { HTMLElement } from '../element.js';
import { reflecting } from '../reflect.js';

export class HTMLTitleElement
  extends reflecting(HTMLElement, 'HTMLTitleElement')
  implements dom.HTMLTitleElement
{
  get text(): string {
    return this.textContent;
  }
  set text(value: string) {
    this.textContent = asString(value, 'HTMLTitleElement.text');
  }
}

export class HTMLScriptElement
  extends reflecting(HTMLElement, 'HTMLScriptElement')
  implements dom.HTMLScriptElement
{
  get text(): string {
    return this.textContent;
  }
  set text(value: string) {
    this.textContent = asString(value, 'HTMLScriptElement.text');
  }
}
