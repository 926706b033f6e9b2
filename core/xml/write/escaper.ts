import { codePointName, type Encoding } from '../../encoding/encoding.js';
import { type DOMException, domError } from '../../interfaces/dom-exception.js';
import { INVALID_STATE_ERR } from '../../tree/constants.js';
import { findForbiddenCharacter } from '../characters.js';

export const unwritable = (reason: string): DOMException => domError(INVALID_STATE_ERR, 'serialize', reason);

// Each matches what needs a closer look: characters to escape, forbidden ones, and surrogates.
const NOTABLE_IN_TEXT = /[^\t\n -%'-;=?-\ud7ff\ue000-\ufffd]/g;
const NOTABLE_IN_ATTRIBUTE = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/g;

/** All beyond ASCII, and the `\` and `~` that some parsers read as `¥` and `‾` in Shift_JIS. */
const MAY_BE_MISSING = /[\\~-\u{10ffff}]/gu;

export const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** In an internal subset: comments, instructions and identifiers, or (captured) a value. */
const SUBSET_PARTS = /<!--.*?-->|<\?.*?\?>|(?:SYSTEM|PUBLIC)(?:\s+(?:"[^"]*"|'[^']*'))+|("[^"]*"|'[^']*')/gs;

const referenceTo = (character: string) => `&#${character.codePointAt(0)};`;

export function checkAllowed(text: string, where: string): void {
  const index = findForbiddenCharacter(text);
  if (index < 0) return;
  throw forbidden(text.charCodeAt(index), where);
}

const forbidden = (code: number, where: string) =>
  unwritable(`${where} holds ${codePointName(code)}, which XML does not allow`);

/** Checks and escapes in one pass. Most text has nothing notable, and comes back as it is. */
function escape(text: string, notable: RegExp, where: string): string {
  let escaped = '';
  let done = 0;
  for (notable.lastIndex = 0; notable.test(text);) {
    const at = notable.lastIndex - 1;
    const replacement = ESCAPES[text[at]];
    if (replacement !== undefined) {
      escaped += text.slice(done, at) + replacement;
      done = at + 1;
    } else if (text.codePointAt(at)! > 0xffff) {
      notable.lastIndex++;
    } else {
      throw forbidden(text.charCodeAt(at), where);
    }
  }
  return done === 0 ? text : escaped + text.slice(done);
}

/** Writes strings so that a parser reads the same ones back, in a given encoding. */
export class Escaper {
  /** Null if every character can be written. */
  private readonly limitedTo: Encoding | null;

  constructor(encoding: Encoding) {
    this.limitedTo = encoding.isUnicode ? null : encoding;
  }

  text(data: string): string {
    return this.replaceMissing(escape(data, NOTABLE_IN_TEXT, 'a text node'), referenceTo);
  }

  attribute(value: string): string {
    return this.replaceMissing(escape(value, NOTABLE_IN_ATTRIBUTE, 'an attribute value'), referenceTo);
  }

  /** A section is closed and opened again around whatever it cannot hold. */
  cdataSection(data: string): string {
    checkAllowed(data, 'a CDATA section');
    const outside = (character: string) => `]]>${referenceTo(character)}<![CDATA[`;
    const content = data.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', outside);
    return `<![CDATA[${this.replaceMissing(content, outside)}]]>`;
  }

  internalSubset(subset: string): string {
    const escapeValue = (part: string, value?: string) =>
      value ? this.replaceMissing(value, referenceTo) : part;
    return this.verbatim(
      this.limitedTo ? subset.replace(SUBSET_PARTS, escapeValue) : subset,
      'the internal subset',
    );
  }

  /** For a place where XML has no escapes. */
  verbatim(text: string, where: string): string {
    checkAllowed(text, where);
    if (text.includes('\r'))
      throw unwritable(`${where} holds a carriage return, which would be read as a line feed`);
    return this.replaceMissing(text, (character) => {
      if (character < '\x7f') return character;
      const name = codePointName(character.codePointAt(0)!);
      throw unwritable(
        `${where} holds "${character}" (${name}), which ${this.limitedTo!.name} does not have`,
      );
    });
  }

  private replaceMissing(text: string, replace: (character: string) => string): string {
    const encoding = this.limitedTo;
    if (encoding === null) return text;
    return text.replace(MAY_BE_MISSING, (found) =>
      encoding.canEncode(found.codePointAt(0)!) ? found : replace(found),
    );
  }
}
