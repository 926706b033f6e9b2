import type * as dom from '../generated/typescript/index.js';
import { parseHtml } from './html/parse.js';
import { stringOrBytes, wrongValue } from './options.js';
import { type Settings, toSettings, type XmlParseOptions } from './xml/options.js';
import { parseDocument } from './xml/parse.js';

/** The browsers' interface to the parsers. Unlike theirs, it throws XmlParseError for bad XML. */
export class DOMParser {
  readonly #settings: Settings;

  /** @param options As for `parseXml`. */
  constructor(options?: XmlParseOptions) {
    this.#settings = toSettings('DOMParser', options);
  }

  /** @param type `text/html`, `text/xml`, `application/xml`, or any type that ends in `+xml`. */
  parseFromString(source: string, type: 'text/html'): dom.HTMLDocument;
  parseFromString(source: string, type?: string): dom.Document;
  parseFromString(source: string, type = 'application/xml'): dom.Document {
    const caller = 'DOMParser.parseFromString';
    const input = stringOrBytes(caller, 'source', source);
    const essence = String(type).split(';')[0].trim().toLowerCase();
    if (essence === 'text/html') return parseHtml(input, { url: this.#settings.url ?? undefined });
    if (/^(text|application)\/xml$|^\w+\/[\w.-]+\+xml$/.test(essence))
      return parseDocument(input, this.#settings);
    throw wrongValue(caller, 'type', '"text/html" or an XML media type', type);
  }
}
