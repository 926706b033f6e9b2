// From a string or bytes to the text that the parser scans (XML 1.0, 2.11, 4.3.3 and appendix F).
import { readByteOrderMark, startsWith } from '../encoding/bytes.js';
import { codePointName, type Encoding, MalformedBytes } from '../encoding/encoding.js';
import { encodingNamed, findEncoding } from '../encoding/labels.js';
import { findForbiddenCharacter, GREATER_THAN, LESS_THAN } from './characters.js';
import { errorAt, shorten } from './error.js';

const DECLARED_ENCODING = /^(<\?xml\s[^>]*?\bencoding\s*=\s*["'])([A-Za-z][\w.-]*)["']/;

/** `<?xm` */
const EBCDIC_START = [0x4c, 0x6f, 0xa7, 0x94];

/** What is left of a mark in UTF-8 or Latin-1, if there was one, and a first character with its zeros. */
const MISREAD_WIDE_START = /^(\0\0)?([\ufffd\xfe\xff]{2})?\0{0,3}[<\s]\0/;

const normalizeLineEnds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export interface XmlText {
  /** It has only characters that XML allows, no byte order mark, and `\n` for line ends. */
  readonly text: string;
  /** Null if the input was a string. */
  readonly inputEncoding: string | null;
  /** The text with the line ends that it came with. */
  readonly original: string;
  readonly hasMark: boolean;
  /** The bytes after the mark. Null if the input was a string. */
  readonly bytes: Uint8Array | null;
}

export function toXmlText(input: string | Uint8Array, url: string | null, keepsLineEnds = false): XmlText {
  const { original, hasMark, inputEncoding, bytes } =
    typeof input === 'string' ? withoutMark(input) : decode(input, url);
  const text = keepsLineEnds ? original : normalizeLineEnds(original);
  const forbidden = findForbiddenCharacter(text);
  if (forbidden < 0) return { text, original, hasMark, inputEncoding, bytes };
  const reason = `The character ${codePointName(text.charCodeAt(forbidden))} is not allowed in XML`;
  const hint =
    '. This looks like UTF-16 or UTF-32 that was decoded as another encoding; pass the bytes, not a string';
  const isMisread = typeof input === 'string' && MISREAD_WIDE_START.test(text);
  throw errorAt(isMisread ? reason + hint : reason, text, forbidden, url);
}

function withoutMark(input: string): Omit<XmlText, 'text'> {
  const hasMark = input.startsWith('\ufeff');
  return { original: hasMark ? input.slice(1) : input, hasMark, inputEncoding: null, bytes: null };
}

/** Without a mark, the zero bytes around a leading `<` still give a wide encoding away. */
function detectWideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, [LESS_THAN, 0, 0, 0])) return encodingNamed('UTF-32LE');
  if (startsWith(bytes, [0, 0, 0, LESS_THAN])) return encodingNamed('UTF-32BE');
  if (startsWith(bytes, [LESS_THAN, 0])) return encodingNamed('UTF-16LE');
  if (startsWith(bytes, [0, LESS_THAN])) return encodingNamed('UTF-16BE');
  return undefined;
}

const withoutByteOrder = (encoding: Encoding) => encoding.name.replace(/[LB]E$/, '');

function decode(input: Uint8Array, url: string | null): Omit<XmlText, 'text'> {
  if (startsWith(input, EBCDIC_START)) throw errorAt('EBCDIC encodings are not supported', '', 0, url);
  const mark = readByteOrderMark(input);
  const bytes = input.subarray(mark?.length);
  const detected = mark?.encoding ?? detectWideEncoding(bytes);
  const declared = declaredEncoding(bytes, detected, url);
  const encoding = detected ?? declared ?? encodingNamed('UTF-8');
  try {
    return {
      original: encoding.decode(bytes),
      hasMark: mark !== undefined,
      inputEncoding: encoding.name,
      bytes,
    };
  } catch (error) {
    if (!(error instanceof MalformedBytes)) throw error;
    const hint =
      '. A file in another encoding must declare it, as in <?xml version="1.0" encoding="ISO-8859-1"?>';
    const before = normalizeLineEnds(error.decoded);
    throw errorAt(error.message + (detected || declared ? '' : hint), before, before.length, url);
  }
}

/** The encoding that the declaration names, which must agree with what the first bytes show. */
function declaredEncoding(bytes: Uint8Array, detected: Encoding | undefined, url: string | null) {
  const firstTag = bytes.subarray(0, bytes.indexOf(GREATER_THAN) + 1);
  const head = normalizeLineEnds((detected ?? encodingNamed('UTF-8')).decodeLeniently(firstTag));
  const match = DECLARED_ENCODING.exec(head);
  if (!match) return undefined;

  const [, before, label] = match;
  const refuse = (reason: string) => errorAt(reason, head, before.length, url);
  const declared = findEncoding(label);
  if (!declared) throw refuse(`The encoding "${shorten(label)}" is not supported`);
  if (detected && withoutByteOrder(detected) !== withoutByteOrder(declared)) {
    throw refuse(`The declared encoding is "${label}", but the first bytes show ${detected.name}`);
  }
  if (!detected && /^UTF-(16|32)/.test(declared.name)) {
    throw refuse(`The declared encoding is "${label}", but the declaration itself has one byte a character`);
  }
  return declared;
}
