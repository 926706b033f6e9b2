import { codePointName, type Encoding } from '../../encoding/encoding.js';
import { INVALID_STATE_ERR } from '../../tree/constants.js';
import { type DOMException, domError } from '../../tree/dom-exception.js';
import { findForbiddenCharacter } from '../characters.js';

export const unwritable = (reason: string): DOMException => domError(INVALID_STATE_ERR, 'serialize', reason);

// Each matches what needs a closer look: characters to escape, forbidden ones, and surrogates.
const NOTABLE_IN_TEXT = /[^\t\n -%'-;=?-\ud7ff\ue000-\ufffd]/;
const NOTABLE_IN_ATTRIBUTE = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/;

const BEYOND_ASCII = /[\x80-\u{10ffff}]/gu;

const ESCAPES: Readonly<Record<string, string>> = {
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

const escapeOne = (character: string) => ESCAPES[character];
const referenceTo = (character: string) => `&#${character.codePointAt(0)};`;

function checkAllowed(text: string, where: string): void {
  const index = findForbiddenCharacter(text);
  if (index < 0) return;
  throw unwritable(`${where} holds ${codePointName(text.charCodeAt(index))}, which XML does not allow`);
}

/** Writes strings so that a parser reads the same ones back, in a given encoding. */
export class Escaper {
  /** Null if every character can be written. */
  private readonly limitedTo: Encoding | null;

  constructor(encoding: Encoding) {
    this.limitedTo = encoding.isUnicode ? null : encoding;
  }

  text(data: string): string {
    if (NOTABLE_IN_TEXT.test(data)) {
      checkAllowed(data, 'a text node');
      data = data.replace(/[&<>\r]/g, escapeOne);
    }
    return this.replaceMissing(data, referenceTo);
  }

  attribute(value: string): string {
    if (NOTABLE_IN_ATTRIBUTE.test(value)) {
      checkAllowed(value, 'an attribute value');
      value = value.replace(/[&<>"\t\n\r]/g, escapeOne);
    }
    return this.replaceMissing(value, referenceTo);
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
      const name = codePointName(character.codePointAt(0)!);
      throw unwritable(
        `${where} holds "${character}" (${name}), which ${this.limitedTo!.name} does not have`,
      );
    });
  }

  private replaceMissing(text: string, replace: (character: string) => string): string {
    const encoding = this.limitedTo;
    if (encoding === null) return text;
    return text.replace(BEYOND_ASCII, (found) =>
      encoding.canEncode(found.codePointAt(0)!) ? found : replace(found),
    );
  }
}
