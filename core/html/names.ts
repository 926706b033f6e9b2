import type { Name } from '../tree/names.js';

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

// HTML folds ASCII letters only, so that `ß` and the Kelvin sign stay what they are.
export const upperCase = (text: string) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
export const lowerCase = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** Whether an element of this name, in an HTML document, is HTML and not, say, SVG. */
export function isHtmlName({ namespaceURI }: Name): boolean {
  return namespaceURI === null || namespaceURI === XHTML_NAMESPACE;
}

/** The name as a tag spells it. */
export function tagOf(name: Name): string {
  return isHtmlName(name) ? lowerCase(name.localName ?? name.qualifiedName) : name.qualifiedName;
}

const VOID_TAG =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|isindex|keygen|link|meta|param|source|track|wbr)$/;

/** Whether HTML gives the element no content and no end tag. */
export const isVoidTag = (tag: string): boolean => VOID_TAG.test(tag);

/** Trims white space and makes each run of it one space. A no-break space is not white space. */
export function collapseSpace(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
}
