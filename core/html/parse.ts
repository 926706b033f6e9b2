import type * as dom from '../../generated/typescript/index.js';
import type { Bytes } from '../encoding/bytes.js';
import { findWebEncoding } from '../encoding/labels.js';
import { aLimit, anObject, aString, checkOptions, stringOrBytes } from '../options.js';
import { decodeHtml } from './decode.js';
import { HTMLDocument } from './document.js';
import { HtmlParser } from './parser.js';

export interface HtmlParseOptions {
  /** The document's address. It gives `URL` and `domain`, and completes relative links. */
  url?: string;
  /** The encoding of bytes, as an HTTP header gives it. Only a byte order mark outranks it. */
  encoding?: string;
  limits?: {
    /** How deep elements may nest, `HTML` counting as 1. The default is 10,000. */
    maxDepth?: number;
  };
}

/** As the XML parser's specimen. With it, a later parse of the benchmark's `page` takes half the time. */
const SPECIMEN = '<!----><form><table><tr><td><input><select><option>a';
let specimen: HtmlParser | undefined;

/**
 * Parses a page as a browser would, but runs no script and fetches nothing.
 *
 * @throws RangeError if the page passes a limit. No markup is otherwise an error.
 */
export function parseHtml(input: string | Bytes, options?: HtmlParseOptions): dom.HTMLDocument {
  const caller = 'parseHtml';
  const source = stringOrBytes(caller, 'input', input);
  checkOptions(caller, 'options', options, {
    url: aString,
    encoding: {
      expected: 'the name of a known encoding',
      accepts: (value) => typeof value === 'string' && findWebEncoding(value) !== undefined,
    },
    limits: anObject,
  });
  checkOptions(caller, 'options.limits', options?.limits, { maxDepth: aLimit });

  const encoding = options?.encoding === undefined ? undefined : findWebEncoding(options.encoding);
  const [markup, inputEncoding] =
    typeof source === 'string' ? [source.replace(/^\ufeff/, ''), null] : decodeHtml(source, encoding);
  if (specimen === undefined) {
    specimen = new HtmlParser(new HTMLDocument(), caller, 'new');
    specimen.finish(SPECIMEN);
  }
  const document = new HTMLDocument(options?.url, options?.limits?.maxDepth);
  document._prolog = { ...document._prolog, inputEncoding };
  new HtmlParser(document, caller, 'new').finish(markup);
  return document;
}
