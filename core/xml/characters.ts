// The character classes of XML 1.0, fifth edition.

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;

export const isSpace = (code: number) =>
  code === SPACE || code === NEWLINE || code === TAB || code === RETURN;

export const isCharacter = (codePoint: number) =>
  codePoint < 0x20
    ? isSpace(codePoint)
    : codePoint < 0xd800 ||
      (codePoint >= 0xe000 && codePoint <= 0xfffd) ||
      (codePoint >= 0x10000 && codePoint <= 0x10ffff);

// The name classes take UTF-16 code units, of text in which surrogates are known to be paired.

export function isNameStart(code: number): boolean {
  if (code >= 0x80) return isWideNameStart(code);
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || code === 0x5f || code === 0x3a;
}

export function isNamePart(code: number): boolean {
  if (code >= 0x61) return code <= 0x7a || isWideNamePart(code);
  if (code >= 0x41) return code <= 0x5a || code === 0x5f;
  return code >= 0x2d && code <= 0x3a && code !== SLASH;
}

const isWideNameStart = (code: number) =>
  (code >= 0xc0 && code <= 0x2ff && code !== 0xd7 && code !== 0xf7) ||
  (code >= 0x370 && code <= 0x1fff && code !== 0x37e) ||
  code === 0x200c ||
  code === 0x200d ||
  (code >= 0x2070 && code <= 0x218f) ||
  (code >= 0x2c00 && code <= 0x2fef) ||
  (code >= 0x3001 && code <= 0xdb7f) || // ends with the leading surrogates of planes 1 to 14
  (code >= 0xf900 && code <= 0xfdcf) ||
  (code >= 0xfdf0 && code <= 0xfffd);

const isWideNamePart = (code: number) =>
  isWideNameStart(code) ||
  code === 0xb7 ||
  (code >= 0x300 && code <= 0x36f) ||
  code === 0x203f ||
  code === 0x2040 ||
  (code >= 0xdc00 && code <= 0xdfff);

/* eslint-disable no-control-regex -- control characters are what these look for */
const FORBIDDEN_OR_SURROGATE = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;
/* eslint-enable no-control-regex */

/** The index of the first character that XML does not allow, or -1. */
export function findForbiddenCharacter(text: string): number {
  // Matching by code point is slower, and most text has no surrogate that would need it.
  return FORBIDDEN_OR_SURROGATE.test(text) ? text.search(FORBIDDEN) : -1;
}

/** The index of the first character that a public identifier may not hold, or -1. */
export const findNonPublicIdCharacter = (text: string) =>
  text.search(/[^ \r\na-zA-Z0-9\-'()+,./:=?;!*#@$_%]/);

/** What one of the five entities that need no declaration stands for. */
export function predefinedEntity(name: string): string | undefined {
  switch (name) {
    case 'amp':
      return '&';
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
    default:
      return undefined;
  }
}
