import { parseHtml as parse } from '../../html/parse.js';
import { Document } from '../../interfaces/document.js';
import { type Settings, toSettings } from '../../xml/options.js';
import { parseDocument } from '../../xml/parse.js';
import { withJdkRules } from './rules.js';

export { implementation } from './rules.js';

type Content = string | Uint8Array;

interface XmlOptions {
  readonly url?: string;
  readonly namespaces?: boolean;
  readonly expandEntityReferences?: boolean;
  readonly comments?: boolean;
  readonly cdataSections?: boolean;
  readonly elementContentWhitespace?: boolean;
  readonly doctype?: boolean;
  readonly loader?: (publicId: string | null, url: string) => Content | null;
  readonly skipped?: Settings['skippedKinds'];
  readonly onWarning?: (message: string, line: number, column: number, url: string | null) => void;
}

function dropUnwanted(document: Document, options: XmlOptions): void {
  const { comments = true, cdataSections = true, elementContentWhitespace = true } = options;
  if (comments && cdataSections && elementContentWhitespace) return;
  const flags = document.domConfig._flags;
  const usual = { ...flags };
  Object.assign(flags, {
    comments,
    'cdata-sections': cdataSections,
    'element-content-whitespace': elementContentWhitespace,
    namespaces: false,
    'well-formed': false,
  });
  document.normalizeDocument();
  Object.assign(flags, usual);
}

export function parseXml(content: Content, options: XmlOptions = {}): Document {
  const { url, namespaces, loader, onWarning, skipped = [] } = options;
  const settings = toSettings('Documents.parseXml', {
    url,
    namespaces,
    entityReferences: options.expandEntityReferences === false ? 'keep' : 'expand',
    externalEntities: loader && ((_systemId, publicId, location) => loader(publicId, location)),
    onWarning: onWarning && (({ message, line, column, url }) => onWarning(message, line, column, url)),
  });
  const document = withJdkRules(new Document());
  parseDocument(
    content,
    { ...settings, refusesDoctype: options.doctype === false, skippedKinds: skipped },
    document,
  );
  dropUnwanted(document, options);
  return document;
}

export const parseHtml = (content: Content, url?: string) =>
  withJdkRules(parse(content, { url }) as unknown as Document);
