import { Element } from '../interfaces/element.js';
import type { Name } from '../tree/names.js';
import { HTMLElement } from './element.js';
import * as html from './elements/index.js';
import { isHtmlName, tagOf } from './names.js';
import type { ElementClass } from './reflect.js';

const BY_TAG: Readonly<Record<string, ElementClass>> = {
  a: html.HTMLAnchorElement,
  applet: html.HTMLAppletElement,
  area: html.HTMLAreaElement,
  base: html.HTMLBaseElement,
  basefont: html.HTMLBaseFontElement,
  blockquote: html.HTMLQuoteElement,
  body: html.HTMLBodyElement,
  br: html.HTMLBRElement,
  button: html.HTMLButtonElement,
  caption: html.HTMLTableCaptionElement,
  col: html.HTMLTableColElement,
  colgroup: html.HTMLTableColElement,
  del: html.HTMLModElement,
  dir: html.HTMLDirectoryElement,
  div: html.HTMLDivElement,
  dl: html.HTMLDListElement,
  fieldset: html.HTMLFieldSetElement,
  font: html.HTMLFontElement,
  form: html.HTMLFormElement,
  frame: html.HTMLFrameElement,
  frameset: html.HTMLFrameSetElement,
  h1: html.HTMLHeadingElement,
  h2: html.HTMLHeadingElement,
  h3: html.HTMLHeadingElement,
  h4: html.HTMLHeadingElement,
  h5: html.HTMLHeadingElement,
  h6: html.HTMLHeadingElement,
  head: html.HTMLHeadElement,
  hr: html.HTMLHRElement,
  html: html.HTMLHtmlElement,
  iframe: html.HTMLIFrameElement,
  img: html.HTMLImageElement,
  input: html.HTMLInputElement,
  ins: html.HTMLModElement,
  isindex: html.HTMLIsIndexElement,
  label: html.HTMLLabelElement,
  legend: html.HTMLLegendElement,
  li: html.HTMLLIElement,
  link: html.HTMLLinkElement,
  map: html.HTMLMapElement,
  menu: html.HTMLMenuElement,
  meta: html.HTMLMetaElement,
  object: html.HTMLObjectElement,
  ol: html.HTMLOListElement,
  optgroup: html.HTMLOptGroupElement,
  option: html.HTMLOptionElement,
  p: html.HTMLParagraphElement,
  param: html.HTMLParamElement,
  pre: html.HTMLPreElement,
  q: html.HTMLQuoteElement,
  script: html.HTMLScriptElement,
  select: html.HTMLSelectElement,
  style: html.HTMLStyleElement,
  table: html.HTMLTableElement,
  tbody: html.HTMLTableSectionElement,
  td: html.HTMLTableCellElement,
  textarea: html.HTMLTextAreaElement,
  tfoot: html.HTMLTableSectionElement,
  th: html.HTMLTableCellElement,
  thead: html.HTMLTableSectionElement,
  title: html.HTMLTitleElement,
  tr: html.HTMLTableRowElement,
  ul: html.HTMLUListElement,
};

/** The class of an element of this name in an HTML document. */
export function classFor(name: Name): ElementClass {
  if (!isHtmlName(name)) return Element;
  const tag = tagOf(name);
  return Object.hasOwn(BY_TAG, tag) ? BY_TAG[tag] : HTMLElement;
}
