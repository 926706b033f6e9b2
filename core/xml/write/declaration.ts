// The XML declaration, and what it commits the output to.
import type { Encoding } from '../../encoding/encoding.js';
import { portable } from '../../encoding/portable.js';

/** UTF-16 and UTF-32 are declared without their byte order, which a mark shows. */
export const hasByteOrder = (encoding: Encoding): boolean => encoding.isUnicode && encoding.name !== 'UTF-8';

/** The names that iconv and the JDK know these by. */
const BETTER_KNOWN: Readonly<Partial<Record<string, string>>> = {
  'ISO-8859-8-I': 'ISO-8859-8',
  'x-mac-cyrillic': 'MacCyrillic',
};

export const labelOf = (encoding: Encoding): string =>
  hasByteOrder(encoding) ? encoding.name.slice(0, -2) : (BETTER_KNOWN[encoding.name] ?? encoding.name);

export const writeDeclaration = (version: string, label: string | null, standalone: boolean): string =>
  `<?xml version="${version}"${label === null ? '' : ` encoding="${label}"`}${standalone ? ' standalone="yes"' : ''}?>`;

/** XML 1.1 reads these as line ends, or allows them only as references. */
const needsReferenceIn11 = (codePoint: number) =>
  (codePoint >= 0x7f && codePoint <= 0x9f) || codePoint === 0x2028;

/** The characters that can stand for themselves under a declaration of this version and label. */
export function repertoireOf(encoding: Encoding, version: string, label = labelOf(encoding)): Encoding {
  const limited = portable(encoding, label);
  if (version !== '1.1') return limited;
  return {
    ...limited,
    isUnicode: false,
    canEncode: (codePoint) => !needsReferenceIn11(codePoint) && limited.canEncode(codePoint),
  };
}

export function checkCanGoUndeclared(encoding: Encoding, caller: string): void {
  if (encoding.isUnicode || encoding.name === 'US-ASCII') return;
  throw new TypeError(`${caller}: a file in ${encoding.name} cannot be read without its declaration`);
}
