// xmldom's constants, and its small functions.
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../html/names.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../tree/names.js';

export const MIME_TYPE = Object.freeze({
  HTML: 'text/html',
  XML_APPLICATION: 'application/xml',
  XML_TEXT: 'text/xml',
  XML_XHTML_APPLICATION: 'application/xhtml+xml',
  XML_SVG_IMAGE: 'image/svg+xml',
} as const);

export type MimeType = (typeof MIME_TYPE)[keyof typeof MIME_TYPE];

export const NAMESPACE = Object.freeze({
  HTML: XHTML_NAMESPACE,
  SVG: SVG_NAMESPACE,
  XML: XML_NAMESPACE,
  XMLNS: XMLNS_NAMESPACE,
} as const);

export const isValidMimeType = (type: unknown): type is MimeType =>
  Object.values<unknown>(MIME_TYPE).includes(type);

export const isHTMLMimeType = (type: string): boolean => type === MIME_TYPE.HTML;

export const hasDefaultHTMLNamespace = (type: string): boolean =>
  type === MIME_TYPE.HTML || type === MIME_TYPE.XML_XHTML_APPLICATION;

export function assign(target: unknown, source: unknown): object {
  if (typeof target !== 'object' || target === null)
    throw new TypeError('assign: the target must be an object');
  return Object.assign(target, source);
}

/** xmldom's default follows XML 1.1, and adds U+2029. */
export const normalizeLineEndings = (input: string): string =>
  input.replace(/\r[\n\x85]?|[\x85\u2028\u2029]/g, '\n');

/** Today's HTML. Unlike a browser, xmldom gives the obsolete ones, such as `frame`, an end tag. */
export const isVoidElement = (tagName: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i.test(tagName);

export const isRawTextElement = (tagName: string): boolean => /^(script|style)$/i.test(tagName);
