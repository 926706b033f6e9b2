// Each HTML interface, as its generated type and as a value.
import type * as dom from '../../../generated/typescript/index.js';
import * as core from '../../html/classes.js';
import type { InterfaceObject, NodeInterface } from './interface-object.js';

export type HTMLAnchorElement = dom.HTMLAnchorElement;
export const HTMLAnchorElement = core.HTMLAnchorElement as object as NodeInterface<HTMLAnchorElement>;

export type HTMLAppletElement = dom.HTMLAppletElement;
export const HTMLAppletElement = core.HTMLAppletElement as object as NodeInterface<HTMLAppletElement>;

export type HTMLAreaElement = dom.HTMLAreaElement;
export const HTMLAreaElement = core.HTMLAreaElement as object as NodeInterface<HTMLAreaElement>;

export type HTMLBRElement = dom.HTMLBRElement;
export const HTMLBRElement = core.HTMLBRElement as object as NodeInterface<HTMLBRElement>;

export type HTMLBaseElement = dom.HTMLBaseElement;
export const HTMLBaseElement = core.HTMLBaseElement as object as NodeInterface<HTMLBaseElement>;

export type HTMLBaseFontElement = dom.HTMLBaseFontElement;
export const HTMLBaseFontElement = core.HTMLBaseFontElement as object as NodeInterface<HTMLBaseFontElement>;

export type HTMLBodyElement = dom.HTMLBodyElement;
export const HTMLBodyElement = core.HTMLBodyElement as object as NodeInterface<HTMLBodyElement>;

export type HTMLButtonElement = dom.HTMLButtonElement;
export const HTMLButtonElement = core.HTMLButtonElement as object as NodeInterface<HTMLButtonElement>;

export type HTMLCollection<Item extends dom.Node = dom.Node> = dom.HTMLCollection<Item>;
export const HTMLCollection = core.HTMLCollection as object as InterfaceObject<HTMLCollection>;

export type HTMLDListElement = dom.HTMLDListElement;
export const HTMLDListElement = core.HTMLDListElement as object as NodeInterface<HTMLDListElement>;

export type HTMLDirectoryElement = dom.HTMLDirectoryElement;
export const HTMLDirectoryElement =
  core.HTMLDirectoryElement as object as NodeInterface<HTMLDirectoryElement>;

export type HTMLDivElement = dom.HTMLDivElement;
export const HTMLDivElement = core.HTMLDivElement as object as NodeInterface<HTMLDivElement>;

export type HTMLDocument = dom.HTMLDocument;
export const HTMLDocument = core.HTMLDocument as object as NodeInterface<HTMLDocument>;

export type HTMLElement = dom.HTMLElement;
export const HTMLElement = core.HTMLElement as object as NodeInterface<HTMLElement>;

export type HTMLFieldSetElement = dom.HTMLFieldSetElement;
export const HTMLFieldSetElement = core.HTMLFieldSetElement as object as NodeInterface<HTMLFieldSetElement>;

export type HTMLFontElement = dom.HTMLFontElement;
export const HTMLFontElement = core.HTMLFontElement as object as NodeInterface<HTMLFontElement>;

export type HTMLFormElement = dom.HTMLFormElement;
export const HTMLFormElement = core.HTMLFormElement as object as NodeInterface<HTMLFormElement>;

export type HTMLFrameElement = dom.HTMLFrameElement;
export const HTMLFrameElement = core.HTMLFrameElement as object as NodeInterface<HTMLFrameElement>;

export type HTMLFrameSetElement = dom.HTMLFrameSetElement;
export const HTMLFrameSetElement = core.HTMLFrameSetElement as object as NodeInterface<HTMLFrameSetElement>;

export type HTMLHRElement = dom.HTMLHRElement;
export const HTMLHRElement = core.HTMLHRElement as object as NodeInterface<HTMLHRElement>;

export type HTMLHeadElement = dom.HTMLHeadElement;
export const HTMLHeadElement = core.HTMLHeadElement as object as NodeInterface<HTMLHeadElement>;

export type HTMLHeadingElement = dom.HTMLHeadingElement;
export const HTMLHeadingElement = core.HTMLHeadingElement as object as NodeInterface<HTMLHeadingElement>;

export type HTMLHtmlElement = dom.HTMLHtmlElement;
export const HTMLHtmlElement = core.HTMLHtmlElement as object as NodeInterface<HTMLHtmlElement>;

export type HTMLIFrameElement = dom.HTMLIFrameElement;
export const HTMLIFrameElement = core.HTMLIFrameElement as object as NodeInterface<HTMLIFrameElement>;

export type HTMLImageElement = dom.HTMLImageElement;
export const HTMLImageElement = core.HTMLImageElement as object as NodeInterface<HTMLImageElement>;

export type HTMLInputElement = dom.HTMLInputElement;
export const HTMLInputElement = core.HTMLInputElement as object as NodeInterface<HTMLInputElement>;

export type HTMLIsIndexElement = dom.HTMLIsIndexElement;
export const HTMLIsIndexElement = core.HTMLIsIndexElement as object as NodeInterface<HTMLIsIndexElement>;

export type HTMLLIElement = dom.HTMLLIElement;
export const HTMLLIElement = core.HTMLLIElement as object as NodeInterface<HTMLLIElement>;

export type HTMLLabelElement = dom.HTMLLabelElement;
export const HTMLLabelElement = core.HTMLLabelElement as object as NodeInterface<HTMLLabelElement>;

export type HTMLLegendElement = dom.HTMLLegendElement;
export const HTMLLegendElement = core.HTMLLegendElement as object as NodeInterface<HTMLLegendElement>;

export type HTMLLinkElement = dom.HTMLLinkElement;
export const HTMLLinkElement = core.HTMLLinkElement as object as NodeInterface<HTMLLinkElement>;

export type HTMLMapElement = dom.HTMLMapElement;
export const HTMLMapElement = core.HTMLMapElement as object as NodeInterface<HTMLMapElement>;

export type HTMLMenuElement = dom.HTMLMenuElement;
export const HTMLMenuElement = core.HTMLMenuElement as object as NodeInterface<HTMLMenuElement>;

export type HTMLMetaElement = dom.HTMLMetaElement;
export const HTMLMetaElement = core.HTMLMetaElement as object as NodeInterface<HTMLMetaElement>;

export type HTMLModElement = dom.HTMLModElement;
export const HTMLModElement = core.HTMLModElement as object as NodeInterface<HTMLModElement>;

export type HTMLOListElement = dom.HTMLOListElement;
export const HTMLOListElement = core.HTMLOListElement as object as NodeInterface<HTMLOListElement>;

export type HTMLObjectElement = dom.HTMLObjectElement;
export const HTMLObjectElement = core.HTMLObjectElement as object as NodeInterface<HTMLObjectElement>;

export type HTMLOptGroupElement = dom.HTMLOptGroupElement;
export const HTMLOptGroupElement = core.HTMLOptGroupElement as object as NodeInterface<HTMLOptGroupElement>;

export type HTMLOptionElement = dom.HTMLOptionElement;
export const HTMLOptionElement = core.HTMLOptionElement as object as NodeInterface<HTMLOptionElement>;

export type HTMLParagraphElement = dom.HTMLParagraphElement;
export const HTMLParagraphElement =
  core.HTMLParagraphElement as object as NodeInterface<HTMLParagraphElement>;

export type HTMLParamElement = dom.HTMLParamElement;
export const HTMLParamElement = core.HTMLParamElement as object as NodeInterface<HTMLParamElement>;

export type HTMLPreElement = dom.HTMLPreElement;
export const HTMLPreElement = core.HTMLPreElement as object as NodeInterface<HTMLPreElement>;

export type HTMLQuoteElement = dom.HTMLQuoteElement;
export const HTMLQuoteElement = core.HTMLQuoteElement as object as NodeInterface<HTMLQuoteElement>;

export type HTMLScriptElement = dom.HTMLScriptElement;
export const HTMLScriptElement = core.HTMLScriptElement as object as NodeInterface<HTMLScriptElement>;

export type HTMLSelectElement = dom.HTMLSelectElement;
export const HTMLSelectElement = core.HTMLSelectElement as object as NodeInterface<HTMLSelectElement>;

export type HTMLStyleElement = dom.HTMLStyleElement;
export const HTMLStyleElement = core.HTMLStyleElement as object as NodeInterface<HTMLStyleElement>;

export type HTMLTableCaptionElement = dom.HTMLTableCaptionElement;
export const HTMLTableCaptionElement =
  core.HTMLTableCaptionElement as object as NodeInterface<HTMLTableCaptionElement>;

export type HTMLTableCellElement = dom.HTMLTableCellElement;
export const HTMLTableCellElement =
  core.HTMLTableCellElement as object as NodeInterface<HTMLTableCellElement>;

export type HTMLTableColElement = dom.HTMLTableColElement;
export const HTMLTableColElement = core.HTMLTableColElement as object as NodeInterface<HTMLTableColElement>;

export type HTMLTableElement = dom.HTMLTableElement;
export const HTMLTableElement = core.HTMLTableElement as object as NodeInterface<HTMLTableElement>;

export type HTMLTableRowElement = dom.HTMLTableRowElement;
export const HTMLTableRowElement = core.HTMLTableRowElement as object as NodeInterface<HTMLTableRowElement>;

export type HTMLTableSectionElement = dom.HTMLTableSectionElement;
export const HTMLTableSectionElement =
  core.HTMLTableSectionElement as object as NodeInterface<HTMLTableSectionElement>;

export type HTMLTextAreaElement = dom.HTMLTextAreaElement;
export const HTMLTextAreaElement = core.HTMLTextAreaElement as object as NodeInterface<HTMLTextAreaElement>;

export type HTMLTitleElement = dom.HTMLTitleElement;
export const HTMLTitleElement = core.HTMLTitleElement as object as NodeInterface<HTMLTitleElement>;

export type HTMLUListElement = dom.HTMLUListElement;
export const HTMLUListElement = core.HTMLUListElement as object as NodeInterface<HTMLUListElement>;
