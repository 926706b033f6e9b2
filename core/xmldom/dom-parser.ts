import type { Document } from '../interfaces/document.js';
import type { Node } from '../interfaces/node.js';
import { wrongValue } from '../options.js';
import { CDATA_SECTION_NODE } from '../tree/constants.js';
import { subtreeOf } from '../tree/traversal.js';
import { XmlParseError } from '../xml/error.js';
import { type Settings, toSettings } from '../xml/options.js';
import { parseDocument } from '../xml/parse.js';
import { endOfToken } from '../xml/source/tokens.js';
import {
  hasDefaultHTMLNamespace,
  isValidMimeType,
  MIME_TYPE,
  type MimeType,
  NAMESPACE,
  normalizeLineEndings,
} from './conventions.js';
import { contentTypeFor, newDocument, spell } from './documents.js';
import { HtmlReader } from './html-reader.js';
import { placesInText, placesOfNodes } from './locator.js';
import { Reporter, type ReportOptions } from './reporter.js';

interface Options extends ReportOptions {
  readonly normalizeLineEndings?: (source: string) => string;
  readonly xmlns?: Readonly<Record<string, string | null | undefined>>;
  readonly domHandler?: unknown;
  readonly domBuilder?: unknown;
}

/** 0.8 reads anything as XML, so its programs give no type, a loose one, or an encoding. */
function toMimeType(given: unknown): MimeType {
  if (isValidMimeType(given)) return given;
  if (given == null || (typeof given === 'string' && /xml|^utf-?8$/i.test(given)))
    return MIME_TYPE.XML_APPLICATION;
  throw wrongValue('DOMParser.parseFromString', 'mimeType', '"text/html" or an XML media type', given);
}

export class DOMParser {
  readonly #options: Options;

  constructor(options?: Options) {
    this.#options = options ?? {};
    if (options?.domHandler || options?.domBuilder)
      throw new TypeError(
        "DOMParser: the options domHandler and domBuilder reach into xmldom's parser, which is not here",
      );
  }

  parseFromString(source: string, mimeType?: string): Document {
    const options = this.#options;
    const type = toMimeType(mimeType);
    const reporter = new Reporter(options);
    if (typeof source !== 'string' && type !== MIME_TYPE.HTML)
      throw reporter.fatal('The source is not a string');
    const text = (options.normalizeLineEndings ?? normalizeLineEndings)(String(source)).replace(
      /^\ufeff/,
      '',
    );
    // Programs written for 0.8, which lacks this warning, may take any report for a failure.
    const replacement = options.errorHandler ? -1 : text.indexOf('\ufffd');
    if (replacement >= 0)
      reporter.report(
        'warning',
        'The replacement character U+FFFD suggests that the source was decoded wrongly',
        placesInText(text)(replacement),
      );

    const ownNamespace = hasDefaultHTMLNamespace(type)
      ? NAMESPACE.HTML
      : type === MIME_TYPE.XML_SVG_IMAGE && NAMESPACE.SVG;
    const namespace = ownNamespace || options.xmlns?.[''] || null;
    const prefixes = Object.entries({ ...options.xmlns, '': namespace }).flatMap(([prefix, uri]) =>
      uri ? [[prefix, uri] as const] : [],
    );
    const document = newDocument(type === MIME_TYPE.HTML ? type : contentTypeFor(namespace));
    if (type !== MIME_TYPE.HTML) {
      readXml(
        text,
        document,
        { ...XML_SETTINGS, prefixes, knowsHtmlEntities: hasDefaultHTMLNamespace(type) },
        reporter,
      );
    } else {
      const reader = new HtmlReader(text, document, prefixes, reporter);
      reader.read();
      if (reporter.locator) document._places = placesOfNodes(text, () => reader.starts);
    }
    return document;
  }
}

const XML_SETTINGS: Settings = { ...toSettings('DOMParser', {}), maxDepth: Infinity, keepsLineEnds: true };

function readXml(text: string, document: Document, settings: Settings, reporter: Reporter): void {
  const onWarning: Settings['onWarning'] = ({ message, line, column }) =>
    reporter.report('error', message, { lineNumber: line, columnNumber: column });
  try {
    parseDocument(text, { ...settings, onWarning }, document);
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    throw reporter.fatal(error.reason, { lineNumber: error.line, columnNumber: error.column }, error);
  }

  if (document._doctype !== null) {
    let start = 0;
    while (!text.startsWith('<!DOCTYPE', start)) start = endOfToken(text, start);
    spell(document._doctype, text.slice(start));
  }
  if (reporter.locator) {
    const nodes = subtreeOf(document);
    document._places = placesOfNodes(text, () =>
      startsOf(nodes, text, settings, document._rules.newDocument()),
    );
  }
  if (text.includes('<![CDATA[]]>')) dropEmptySections(document);
}

/** The document may have changed since, so the text is parsed again. `nodes` is what it first held. */
function startsOf(nodes: readonly Node[], text: string, settings: Settings, again: Document) {
  const { origins } = parseDocument(text, { ...settings, keepSource: true }, again)._source!;
  return new Map(subtreeOf(again).map((node, index) => [nodes[index], origins.get(node)?.start]));
}

function dropEmptySections(document: Document): void {
  for (const node of subtreeOf(document))
    if (node.nodeType === CDATA_SECTION_NODE && node.nodeValue === '') node.remove();
  document.normalize();
}
