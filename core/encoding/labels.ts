// From the name that a file gives to the encoding that it means.
import { normalizeEncoding } from '@exodus/bytes/encoding-lite.js';
import type { Encoding } from './encoding.js';
import { multiByte } from './multi-byte.js';
import { singleByte } from './single-byte.js';
import { utf16, utf32, utf8 } from './unicode.js';

/** Labels that the web reads as another encoding or not at all, with their registered meaning. */
const REGISTERED: readonly [label: RegExp, name: string][] = [
  [/^utf-?8$/, 'UTF-8'],
  [/^(us-?)?ascii$|^(ansi_x3\.4-1968|iso646-us|csascii)$/, 'US-ASCII'],
  [/^(iso[-_]?)?8859[-_]?1(:1987)?$|^(latin-?1|l1|cp819|ibm819|iso-ir-100|csisolatin1)$/, 'ISO-8859-1'],
  [/^(iso[-_]?)?8859[-_]?9(:1989)?$|^(latin-?5|l5|iso-ir-148|csisolatin5)$/, 'ISO-8859-9'],
  [/^(iso[-_]?)?8859[-_]?11$/, 'ISO-8859-11'],
  [/^latin-?9$/, 'ISO-8859-15'],
  [/^(iso[-_]?)?8859[-_]?16(:2001)?$|^(latin-?10|l10)$/, 'ISO-8859-16'],
  [/^tis-?620$/, 'TIS-620'],
  [/^koi8-ru$/, 'KOI8-RU'],
  [/^(utf-?16(le)?|iso-10646-ucs-2)$/, 'UTF-16LE'],
  [/^(utf-?32(le)?|(iso-10646-)?ucs-4)$/, 'UTF-32LE'],
  [/^utf-?32be$/, 'UTF-32BE'],
  [/^(cp932|shift-jis)$/, 'Shift_JIS'],
  [/^cp936$/, 'GBK'],
  [/^cp950$/, 'Big5'],
  [/^eucjp$/, 'EUC-JP'],
  [/^euckr$/, 'EUC-KR'],
  [/^mac-?roman$/, 'macintosh'],
  [/^mac-?cyrillic$/, 'x-mac-cyrillic'],
];

/** The Encoding Standard has names in lower case; the registry has most of them in upper case. */
function spelling(name: string): string {
  if (name === 'shift_jis') return 'Shift_JIS';
  if (name === 'big5') return 'Big5';
  return /^(windows-|x-|macintosh)/.test(name) ? name : name.toUpperCase();
}

export const isMultiByte = (name: string): boolean => /^(Shift_JIS|Big5|EUC-|GB|ISO-2022)/.test(name);

function create(name: string): Encoding {
  if (name === 'UTF-8') return utf8();
  const order = name.endsWith('BE') ? 'BE' : 'LE';
  if (name.startsWith('UTF-16')) return utf16(order);
  if (name.startsWith('UTF-32')) return utf32(order);
  return isMultiByte(name) ? multiByte(name) : singleByte(name);
}

let created: Map<string, Encoding> | undefined;

/** The encoding with exactly this name, which must be one that we have. */
export function encodingNamed(name: string): Encoding {
  created ??= new Map();
  let encoding = created.get(name);
  if (!encoding) created.set(name, (encoding = create(name)));
  return encoding;
}

/** By the WHATWG labels that HTML uses, where `latin1` and `ascii` mean windows-1252. */
export function findWebEncoding(label: string): Encoding | undefined {
  const name = normalizeEncoding(label.trim());
  const isText = name !== null && name !== 'replacement' && name !== 'x-user-defined';
  return isText ? encodingNamed(spelling(name)) : undefined;
}

/** By the IANA names that XML uses, where each name means the encoding that it says. */
export function findEncoding(label: string): Encoding | undefined {
  const lowerCase = label.trim().toLowerCase();
  const registered = REGISTERED.find(([pattern]) => pattern.test(lowerCase));
  if (registered) return encodingNamed(registered[1]);
  // Java writes its own names into declarations, such as ISO8859_2 and EUC_JP.
  return findWebEncoding(label) ?? findWebEncoding(label.replaceAll('_', '-'));
}
