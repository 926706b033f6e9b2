import type * as dom from '../../generated/typescript/index.js';
import type { Bytes } from '../encoding/bytes.js';
import { Document } from '../interfaces/document.js';
import { ProcessingInstruction } from '../interfaces/processing-instruction.js';
import { Text } from '../interfaces/text.js';
import { stringOrBytes } from '../options.js';
import { isNameStart } from './characters.js';
import { ContentReader, readMiscellany } from './content.js';
import type { ParseContext } from './context.js';
import { toXmlText } from './decode.js';
import { toDocumentType } from './doctype-node.js';
import { Dtd } from './dtd/declarations.js';
import { DoctypeReader } from './dtd/doctype.js';
import { Entities } from './entities.js';
import type { XmlParseError } from './error.js';
import { type Settings, toSettings, type XmlParseOptions } from './options.js';
import { Scanner } from './scanner.js';
import { KeptSource } from './source/kept-source.js';
import { readXmlDeclaration } from './xml-declaration.js';

/**
 * Parses an XML document. Bytes are decoded by their byte order mark and declaration.
 *
 * @throws XmlParseError if the input is not well-formed, or passes a limit.
 */
export function parseXml(input: string | Bytes, options?: XmlParseOptions): dom.Document {
  return parseDocument(stringOrBytes('parseXml', 'input', input), toSettings('parseXml', options));
}

/**
 * V8 drops optimized code when a class has no instance left, and when a path that it has never seen is
 * taken, as those at the start and the end of a document are. So before the first long input a specimen
 * is read until V8 has taken notes, and its readers are kept. Later parses then do not start cold: after a
 * collection, the benchmark's `records` takes 0.63 of the time, and `few-records` 0.15.
 */
const SPECIMEN = '<a b="" xml:c="">\n <d e="f">g&amp;h</d>\n <d e="f"/><i>j</i><!----><![CDATA[]]><?k?></a>';
const REHEARSALS = 10;
const LONG_INPUT = 50_000;
const specimen = { readings: 0, reader: null as ContentReader | null };

/** @param document The empty document to fill. */
export function parseDocument(
  input: string | Uint8Array,
  settings: Settings,
  document = new Document(),
): Document {
  const wanted = input.length < LONG_INPUT ? 1 : REHEARSALS;
  for (; specimen.readings < wanted; specimen.readings++) {
    specimen.reader = read(SPECIMEN, toSettings('parseXml', {}), new Document());
  }
  return read(input, settings, document).document;
}

function read(input: string | Uint8Array, settings: Settings, document: Document): ContentReader {
  const source = toXmlText(input, settings.url, settings.keepsLineEnds);
  const scanner = new Scanner(source.text, settings.url, settings.namespaces);
  const declaration = readXmlDeclaration(scanner);
  const dtd = new Dtd();
  dtd.hasHtmlEntities = settings.knowsHtmlEntities;
  const entities = new Entities(scanner, dtd, declaration, settings);
  const context: ParseContext = { scanner, entities, dtd, settings, document };
  document._standalone = declaration.standalone;
  document._prolog = {
    inputEncoding: source.inputEncoding,
    xmlEncoding: declaration.xmlEncoding,
    xmlVersion: declaration.xmlVersion,
  };
  document._url = settings.url;
  document._settings = settings;

  if (document._rules.keepsProlog && scanner.pos > 0) {
    const data = scanner.text.slice('<?xml'.length, scanner.pos - '?>'.length).trimStart();
    document._append(new ProcessingInstruction(document, 'xml', data));
  }
  readAllMiscellany(context);
  if (scanner.isAt('<!DOCTYPE')) {
    if (settings.refusesDoctype) throw scanner.error('The parser is set to refuse a DOCTYPE');
    const doctype = new DoctypeReader(scanner, entities, dtd, declaration.standalone).read();
    document._append(toDocumentType(doctype, context));
    readAllMiscellany(context);
  }
  if (!scanner.isAt('<') || scanner.isAt('<!')) throw outOfPlace(context);
  const content = new ContentReader(context, document);
  for (const [prefix, uri] of settings.prefixes) content.inherit(prefix, uri);
  content.readRoot();
  readAllMiscellany(context);
  if (!scanner.atEnd) throw outOfPlace(context);

  entities.endDocument();
  if (settings.keepSource) document._source = new KeptSource(document, source, content.fromEntities);
  return content;
}

function readAllMiscellany({ scanner, document }: ParseContext): void {
  for (;;) {
    const start = scanner.pos;
    if (scanner.skipSpace() && document._rules.keepsProlog && !scanner.atEnd)
      document._append(new Text(document, scanner.text.slice(start, scanner.pos)));
    const node = readMiscellany(scanner, document);
    if (!node) return;
    document._append(node);
  }
}

function outOfPlace({ scanner, document }: ParseContext): XmlParseError {
  if (scanner.atEnd) return scanner.error('The document has no root element');
  if (scanner.isAt('<!DOCTYPE'))
    return scanner.error('There can be only one DOCTYPE, before the root element');
  if (/^<!doctype/i.test(scanner.text.slice(scanner.pos)))
    return scanner.error('In XML, DOCTYPE is in capitals');
  if (!document.documentElement) return scanner.expected('the root element');
  if (scanner.isAt('<') && isNameStart(scanner.peek(1)))
    return scanner.error('There can be only one root element');
  return scanner.expected('the end of the document after the root element');
}
