// The words of the grammars, and how a name that is one of them is written.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Keywords that are a type, or the last word of one. */
export const typeKeywords: ReadonlySet<string> = new Set(
  words(`bigint boolean byte double float long octet short undefined ByteString DOMString USVString`),
);

/** Keywords that Web IDL allows as the name of an argument. */
export const argumentKeywords: ReadonlySet<string> = new Set(
  words(`async attribute callback const constructor deleter dictionary enum getter includes inherit interface
    iterable maplike namespace partial required setlike setter static stringifier typedef unrestricted`),
);

/** The words that webidl2's productions look for. */
export const keywords: ReadonlySet<string> = new Set([
  ...typeKeywords,
  ...argumentKeywords,
  ...words(`-Infinity FrozenArray Infinity NaN ObservableArray Promise async_iterable async_sequence false
    mixin null optional or readonly record sequence true unsigned`),
]);

/** Words that begin something in an older dialect, and are plain names in current Web IDL. */
export const dialectWords: ReadonlySet<string> = new Set(
  words(`abstract bitmask bitset caller case component creator custom eventtype exception factory fixed home
    implements import in inout jsonifier legacycaller legacyiterable local module native omittable oneway out
    private public serializer struct typeid typeprefix union valuetype`),
);

const IDENTIFIER = /^-?[A-Za-z][\w-]*$/;
const ESCAPE_PREFIX = 'escaped-';

export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);

/** Names that Web IDL has no spelling for, not even after an underscore. */
export function isUnspellable(name: string): boolean {
  return name === 'constructor' || name === 'toString' || !isIdentifier(name);
}

/** A spelling that stock parsers take, and that `unescapeName` undoes. */
export function withEscapePrefix(name: string): string {
  return ESCAPE_PREFIX + name.replaceAll('::', '--').replace(/[^\w-]/g, '_');
}

/** The name that an identifier stands for. `_long` is `long`, but `__proto__` is itself. */
export function unescapeName(written: string): string {
  if (written[0] === '_') return /^_[A-Za-z]/.test(written) ? written.slice(1) : written;
  if (!written.startsWith(ESCAPE_PREFIX)) return written;
  const name = written.slice(ESCAPE_PREFIX.length);
  if (/^\w+(?:--\w+)+$/.test(name)) return name.replaceAll('--', '::');
  return /^(?:_|(?:any|constructor|toString)$)/.test(name) ? name : written;
}

/** The last part of a scoped name such as `outer::Inner`, still escaped. */
export function lastSegment(written: string): string {
  return written.includes(':') ? written.slice(written.lastIndexOf(':') + 1) : written;
}
