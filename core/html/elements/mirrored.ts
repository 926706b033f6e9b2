// The elements that have nothing but mirrored attributes.
import type * as dom from '../../../generated/typescript/index.js';
import { HTMLElement } from '../element.js';
import { reflecting } from '../reflect.js';

export class HTMLAppletElement
  extends reflecting(HTMLElement, 'HTMLAppletElement')
  implements dom.HTMLAppletElement {}

export class HTMLBaseElement
  extends reflecting(HTMLElement, 'HTMLBaseElement')
  implements dom.HTMLBaseElement {}

export class HTMLBaseFontElement
  extends reflecting(HTMLElement, 'HTMLBaseFontElement')
  implements dom.HTMLBaseFontElement {}

export class HTMLBodyElement
  extends reflecting(HTMLElement, 'HTMLBodyElement')
  implements dom.HTMLBodyElement {}

export class HTMLBRElement extends reflecting(HTMLElement, 'HTMLBRElement') implements dom.HTMLBRElement {}

export class HTMLDirectoryElement
  extends reflecting(HTMLElement, 'HTMLDirectoryElement')
  implements dom.HTMLDirectoryElement {}

export class HTMLDivElement extends reflecting(HTMLElement, 'HTMLDivElement') implements dom.HTMLDivElement {}

export class HTMLDListElement
  extends reflecting(HTMLElement, 'HTMLDListElement')
  implements dom.HTMLDListElement {}

export class HTMLFontElement
  extends reflecting(HTMLElement, 'HTMLFontElement')
  implements dom.HTMLFontElement {}

export class HTMLFrameElement
  extends reflecting(HTMLElement, 'HTMLFrameElement')
  implements dom.HTMLFrameElement {}

export class HTMLFrameSetElement
  extends reflecting(HTMLElement, 'HTMLFrameSetElement')
  implements dom.HTMLFrameSetElement {}

export class HTMLHeadElement
  extends reflecting(HTMLElement, 'HTMLHeadElement')
  implements dom.HTMLHeadElement {}

export class HTMLHeadingElement
  extends reflecting(HTMLElement, 'HTMLHeadingElement')
  implements dom.HTMLHeadingElement {}

export class HTMLHRElement extends reflecting(HTMLElement, 'HTMLHRElement') implements dom.HTMLHRElement {}

export class HTMLHtmlElement
  extends reflecting(HTMLElement, 'HTMLHtmlElement')
  implements dom.HTMLHtmlElement {}

export class HTMLIFrameElement
  extends reflecting(HTMLElement, 'HTMLIFrameElement')
  implements dom.HTMLIFrameElement {}

export class HTMLImageElement
  extends reflecting(HTMLElement, 'HTMLImageElement')
  implements dom.HTMLImageElement {}

export class HTMLLIElement extends reflecting(HTMLElement, 'HTMLLIElement') implements dom.HTMLLIElement {}

export class HTMLLinkElement
  extends reflecting(HTMLElement, 'HTMLLinkElement')
  implements dom.HTMLLinkElement {}

export class HTMLMenuElement
  extends reflecting(HTMLElement, 'HTMLMenuElement')
  implements dom.HTMLMenuElement {}

export class HTMLMetaElement
  extends reflecting(HTMLElement, 'HTMLMetaElement')
  implements dom.HTMLMetaElement {}

export class HTMLModElement extends reflecting(HTMLElement, 'HTMLModElement') implements dom.HTMLModElement {}

export class HTMLOListElement
  extends reflecting(HTMLElement, 'HTMLOListElement')
  implements dom.HTMLOListElement {}

export class HTMLOptGroupElement
  extends reflecting(HTMLElement, 'HTMLOptGroupElement')
  implements dom.HTMLOptGroupElement {}

export class HTMLParagraphElement
  extends reflecting(HTMLElement, 'HTMLParagraphElement')
  implements dom.HTMLParagraphElement {}

export class HTMLParamElement
  extends reflecting(HTMLElement, 'HTMLParamElement')
  implements dom.HTMLParamElement {}

export class HTMLPreElement extends reflecting(HTMLElement, 'HTMLPreElement') implements dom.HTMLPreElement {}

export class HTMLQuoteElement
  extends reflecting(HTMLElement, 'HTMLQuoteElement')
  implements dom.HTMLQuoteElement {}

export class HTMLStyleElement
  extends reflecting(HTMLElement, 'HTMLStyleElement')
  implements dom.HTMLStyleElement {}

export class HTMLTableCaptionElement
  extends reflecting(HTMLElement, 'HTMLTableCaptionElement')
  implements dom.HTMLTableCaptionElement {}

export class HTMLTableColElement
  extends reflecting(HTMLElement, 'HTMLTableColElement')
  implements dom.HTMLTableColElement {}

export class HTMLUListElement
  extends reflecting(HTMLElement, 'HTMLUListElement')
  implements dom.HTMLUListElement {}
