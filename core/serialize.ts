import type * as dom from '../generated/typescript/index.js';
import type { Encoding } from './encoding/encoding.js';
import { findEncoding } from './encoding/labels.js';
import { serializeHtml } from './html/serialize.js';
import { aBoolean, checkOptions } from './options.js';
import { DOCUMENT_NODE } from './tree/constants.js';
import { asNode, type Node } from './tree/node.js';
import { writeXml } from './xml/write/writer.js';

/** HTML has no declaration and is never indented, so only `encoding` affects it. */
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

interface Format {
  readonly declaration: boolean | undefined;
  readonly encoding: Encoding;
  readonly indent: string | null;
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
  const { declaration, encoding = 'UTF-8', indent = '' } = options ?? {};
  return {
    declaration,
    encoding: findEncoding(encoding)!,
    indent: (typeof indent === 'number' ? ' '.repeat(indent) : indent) || null,
  };
}

const isHtml = (node: Node) => node._state.document._isHtml;

const isStandalone = (node: Node) => node.nodeType === DOCUMENT_NODE && node._state.document._standalone;

/** XML 1.1 reads these as line ends, or allows them only as references. */
const needsReferenceIn11 = (codePoint: number) =>
  (codePoint >= 0x7f && codePoint <= 0x9f) || codePoint === 0x2028;

const forXml11 = (encoding: Encoding): Encoding => ({
  ...encoding,
  isUnicode: false,
  canEncode: (codePoint: number) => !needsReferenceIn11(codePoint) && encoding.canEncode(codePoint),
});

/** UTF-16 and UTF-32 are declared without their byte order, which a mark shows. */
const hasByteOrder = (encoding: Encoding) => encoding.isUnicode && encoding.name !== 'UTF-8';

function toXml(node: Node, { encoding, indent }: Format, withDeclaration: boolean): string {
  if (!withDeclaration) return writeXml(node, encoding, indent);
  const version = node._state.document.xmlVersion === '1.1' ? '1.1' : '1.0';
  const markup = writeXml(node, version === '1.1' ? forXml11(encoding) : encoding, indent);
  const name = hasByteOrder(encoding) ? encoding.name.slice(0, -2) : encoding.name;
  return `<?xml version="${version}" encoding="${name}"${isStandalone(node) ? ' standalone="yes"' : ''}?>\n${markup}`;
}

/** XML, whatever kind of document the node is from. */
export function serializeAsXml(given: dom.Node, caller: string, options?: SerializeOptions): string {
  const node = asNode(given, caller);
  const format = toFormat(caller, options);
  return toXml(node, format, format.declaration ?? (options?.encoding !== undefined || isStandalone(node)));
}

/**
 * The markup of a node: HTML if it is from an HTML document, and otherwise XML.
 *
 * @throws DOMException INVALID_STATE_ERR if the node holds something that XML cannot express.
 */
export function serialize(node: dom.Node, options?: SerializeOptions): string {
  const root = asNode(node, 'serialize');
  if (!isHtml(root)) return serializeAsXml(root, 'serialize', options);
  const { encoding } = toFormat('serialize', options);
  return serializeHtml(root, options?.encoding === undefined ? undefined : encoding);
}

/** What a file of the node holds. */
export function serializeToBytes(
  given: dom.Node,
  options?: SerializeOptions,
  caller = 'serialize',
): Uint8Array {
  const node = asNode(given, caller);
  const format = toFormat(caller, options);
  const { encoding, declaration = true } = format;
  const mark = hasByteOrder(encoding) ? '\ufeff' : '';
  if (isHtml(node)) return encoding.encode(mark + serializeHtml(node, encoding));

  if (!declaration && !encoding.isUnicode && encoding.name !== 'US-ASCII') {
    throw new TypeError(`${caller}: a file in ${encoding.name} cannot be read without its declaration`);
  }

  const finalNewline = node.nodeType === DOCUMENT_NODE ? '\n' : '';
  return encoding.encode(mark + toXml(node, format, declaration) + finalNewline);
}
