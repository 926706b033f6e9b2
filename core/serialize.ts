import type * as dom from '../generated/typescript/index.js';
import { encodingNamed, findEncoding } from './encoding/labels.js';
import { serializeHtml } from './html/serialize.js';
import type { Document } from './interfaces/document.js';
import { asNode, type Node } from './interfaces/node.js';
import { aBoolean, checkOptions } from './options.js';
import { DOCUMENT_NODE } from './tree/constants.js';
import { encodingToSave, saveAsBytes, saveAsText, type Wishes } from './xml/source/save.js';
import {
  checkCanGoUndeclared,
  hasByteOrder,
  labelOf,
  repertoireOf,
  writeDeclaration,
} from './xml/write/declaration.js';
import { writeXml } from './xml/write/writer.js';

/**
 * HTML has no declaration and is never indented, so only `encoding` affects it. A document that was parsed
 * with `keepSource` keeps its own declaration and encoding unless these say otherwise.
 */
export interface SerializeOptions {
  /**
   * Whether to start with an XML declaration. By default `writeDocument` does, and `serialize` does
   * when it has something to say: an `encoding`, or that the document is standalone.
   */
  declaration?: boolean;
  /** The encoding that the output is for. Characters that it lacks are written as references. */
  encoding?: string;
  /** A number of spaces, or a string of spaces and tabs. Mixed content is left as it is. */
  indent?: number | string;
}

const MAX_INDENT = 16;

interface Format extends Wishes {
  readonly indent: string | null;
  /** The outermost nodes have a line each, and the declaration names only an encoding that was asked for. */
  readonly likeLibxml2?: boolean;
}

function toFormat(caller: string, options: SerializeOptions | undefined): Format {
  checkOptions(caller, 'options', options, {
    declaration: aBoolean,
    encoding: {
      expected: 'the name of a supported encoding, such as "UTF-8" or "ISO-8859-1"',
      accepts: (value) => typeof value === 'string' && findEncoding(value) !== undefined,
    },
    indent: {
      expected: `a number of spaces up to ${MAX_INDENT}, or a string of spaces and tabs`,
      accepts: (value) =>
        typeof value === 'number'
          ? Number.isInteger(value) && value >= 0 && value <= MAX_INDENT
          : typeof value === 'string' && /^[ \t]*$/.test(value),
    },
  });
  const { declaration, encoding, indent = '' } = options ?? {};
  return {
    declaration,
    encoding: encoding === undefined ? undefined : findEncoding(encoding),
    indent: (typeof indent === 'number' ? ' '.repeat(indent) : indent) || null,
  };
}

const isHtml = (node: Node) => node._state.document._isHtml;

const isStandalone = (node: Node) => node.nodeType === DOCUMENT_NODE && node._state.document._standalone;

/** Indenting asks for a new layout, and a part of a document has no source that would stand alone. */
const keptSourceOf = (node: Node, { indent }: Format) =>
  indent === null && node.nodeType === DOCUMENT_NODE ? (node as Document)._source : null;

function toXml(node: Node, format: Format, withDeclaration: boolean): string {
  const { encoding = encodingNamed('UTF-8'), indent, likeLibxml2 } = format;
  const version = withDeclaration && node._state.document.xmlVersion === '1.1' ? '1.1' : '1.0';
  const markup = writeXml(node, repertoireOf(encoding, version), indent ?? (likeLibxml2 ? '' : null));
  const label = likeLibxml2 && !format.encoding ? null : labelOf(encoding);
  return withDeclaration ? `${writeDeclaration(version, label, isStandalone(node))}\n${markup}` : markup;
}

/** XML, whatever kind of document the node is from. */
export function serializeAsXml(given: dom.Node, caller: string, options?: SerializeOptions): string {
  const node = asNode(given, caller);
  const format = toFormat(caller, options);
  const source = keptSourceOf(node, format);
  if (source !== null) return saveAsText(node as Document, source, format);
  return toXml(node, format, format.declaration ?? (format.encoding !== undefined || isStandalone(node)));
}

/**
 * The markup of a node: HTML if it is from an HTML document, and otherwise XML.
 *
 * @throws DOMException INVALID_STATE_ERR if the node holds something that XML cannot express.
 */
export function serialize(node: dom.Node, options?: SerializeOptions): string {
  const root = asNode(node, 'serialize');
  if (!isHtml(root)) return serializeAsXml(root, 'serialize', options);
  return serializeHtml(root, toFormat('serialize', options).encoding);
}

/** What a file of the node holds. */
export function serializeToBytes(
  given: dom.Node,
  options?: SerializeOptions,
  caller = 'serialize',
  likeLibxml2 = false,
): Uint8Array {
  const node = asNode(given, caller);
  const format = toFormat(caller, options);
  const source = keptSourceOf(node, format);
  const { declaration = true } = format;
  const encoding = source
    ? encodingToSave(node as Document, format)
    : (format.encoding ?? encodingNamed('UTF-8'));
  const mark = hasByteOrder(encoding) ? '\ufeff' : '';
  if (isHtml(node)) return encoding.encode(mark + serializeHtml(node, encoding));

  if (!declaration) checkCanGoUndeclared(encoding, caller);
  if (source !== null) return saveAsBytes(node as Document, source, format);
  const finalNewline = node.nodeType === DOCUMENT_NODE ? '\n' : '';
  return encoding.encode(mark + toXml(node, { ...format, likeLibxml2 }, declaration) + finalNewline);
}
