// Finds the encoding of a page's bytes, and decodes them.
import { Tokenizer, TokenizerMode } from 'parse5';
import { readByteOrderMark } from '../encoding/bytes.js';
import { MalformedBytes, type Encoding } from '../encoding/encoding.js';
import { encodingNamed, findWebEncoding } from '../encoding/labels.js';
import { labelInMeta } from './meta-charset.js';

/** How much is always searched for a `META`. The search goes on for as long as the head does. */
const CHUNK = 1024;

const HEAD_TAG = /^(html|head|base|basefont|link|meta|noframes|noscript|script|style|template|title)$/;
const TEXT_ONLY_TAG = /^(noframes|script|style|textarea|title|xmp)$/;
const XML_DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/;

/** A label that could be read as ASCII cannot truly mean UTF-16. */
function declaredEncoding(label: string | undefined): Encoding | undefined {
  const encoding = label === undefined ? undefined : findWebEncoding(label);
  return encoding?.name.startsWith('UTF-16') ? encodingNamed('UTF-8') : encoding;
}

const asAscii = (bytes: Uint8Array, start: number) =>
  String.fromCharCode(...bytes.subarray(start, start + CHUNK));

/** The real tokenizer does the search, so a `META` in a comment, a script or a value does not count. */
function encodingInMeta(bytes: Uint8Array): Encoding | undefined {
  let found: Encoding | undefined;
  let inHead = true;
  const ignore = () => {};
  const tokenizer: Tokenizer = new Tokenizer(
    {},
    {
      onStartTag(tag) {
        const valueOf = (name: string) => tag.attrs.find((attribute) => attribute.name === name)?.value;
        if (tag.tagName === 'meta') found ??= declaredEncoding(labelInMeta(valueOf));
        if (TEXT_ONLY_TAG.test(tag.tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
        inHead &&= HEAD_TAG.test(tag.tagName);
      },
      onEndTag: ignore,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  for (let start = 0; start < bytes.length && inHead && !found; start += CHUNK) {
    tokenizer.write(asAscii(bytes, start), false);
  }
  return found;
}

function utf16WithoutMark([first, second]: Uint8Array): Encoding | undefined {
  const lessThan = 0x3c;
  if (first === lessThan && second === 0) return encodingNamed('UTF-16LE');
  return first === 0 && second === lessThan ? encodingNamed('UTF-16BE') : undefined;
}

type Decoded = [text: string, encoding: string];

const decodeAs = (encoding: Encoding, bytes: Uint8Array): Decoded => [
  encoding.decodeLeniently(bytes),
  encoding.name,
];

/** Text in a legacy encoding is almost never valid UTF-8, and a stray byte does not make a page legacy. */
function decodeUndeclared(bytes: Uint8Array): Decoded {
  const asUtf8 = decodeAs(encodingNamed('UTF-8'), bytes);
  const [text] = asUtf8;
  if (!text.includes('\ufffd')) return asUtf8;
  let balance = 0;
  for (const character of text) if (character > '\x7f') balance += character === '\ufffd' ? -1 : 1;
  return balance > 0 || isUtf8(bytes) ? asUtf8 : decodeAs(encodingNamed('windows-1252'), bytes);
}

/** U+FFFD can be in a page by right. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    encodingNamed('UTF-8').decode(bytes);
    return true;
  } catch (error) {
    if (error instanceof MalformedBytes) return false;
    throw error;
  }
}

/** A byte order mark outranks `given`, which outranks what the page says of itself. */
export function decodeHtml(bytes: Uint8Array, given?: Encoding): Decoded {
  const mark = readByteOrderMark(bytes);
  if (mark) return decodeAs(mark.encoding, bytes.subarray(mark.length));
  const encoding =
    given ??
    utf16WithoutMark(bytes) ??
    encodingInMeta(bytes) ??
    declaredEncoding(XML_DECLARATION.exec(asAscii(bytes, 0))?.[1]);
  return encoding ? decodeAs(encoding, bytes) : decodeUndeclared(bytes);
}
