import type * as dom from '../../../generated/typescript/index.js';
import { HTMLCollection } from '../../interfaces/collection.js';
import { descendants } from '../../lists/sources.js';
import { asString } from '../../tree/arguments.js';
import { attributeOf } from '../../tree/attribute-slots.js';
import { absoluteUrl } from '../../tree/base-uri.js';
import { HTMLElement } from '../element.js';
import { blur, focus } from '../events.js';
import { reflecting } from '../reflect.js';

export class HTMLAnchorElement
  extends reflecting(HTMLElement, 'HTMLAnchorElement')
  implements dom.HTMLAnchorElement
{
  get href(): string {
    return addressOf(this);
  }
  set href(value: string) {
    this.setAttribute('href', asString(value, 'HTMLAnchorElement.href'));
  }

  blur(): void {
    blur(this);
  }

  focus(): void {
    focus(this);
  }
}

export class HTMLAreaElement
  extends reflecting(HTMLElement, 'HTMLAreaElement')
  implements dom.HTMLAreaElement
{
  get href(): string {
    return addressOf(this);
  }
  set href(value: string) {
    this.setAttribute('href', asString(value, 'HTMLAreaElement.href'));
  }
}

export class HTMLMapElement extends reflecting(HTMLElement, 'HTMLMapElement') implements dom.HTMLMapElement {
  #areas: HTMLCollection<HTMLAreaElement> | null = null;

  get areas(): HTMLCollection<HTMLAreaElement> {
    return (this.#areas ??= new HTMLCollection(descendants(this, HTMLAreaElement)));
  }
}

/** Where a link leads. A relative address is completed if the document's own is known. */
function addressOf(link: HTMLElement): string {
  const href = attributeOf(link, 'href');
  return absoluteUrl(href, link._document._baseUrl) ?? href ?? '';
}
