import { isSpace } from './characters.js';
import { shorten } from './error.js';
import type { Scanner } from './scanner.js';

/** What a declaration says, as it spells it. */
export interface TextDeclaration {
  readonly xmlVersion: string | null;
  readonly xmlEncoding: string | null;
}

export interface XmlDeclaration extends TextDeclaration {
  readonly standalone: boolean;
}

export const NO_DECLARATION: XmlDeclaration = { xmlVersion: null, xmlEncoding: null, standalone: false };

const VERSION = /^1\.[0-9]+$/;
const ENCODING = /^[A-Za-z][\w.-]*$/;

const atDeclaration = (scanner: Scanner) => scanner.isAt('<?xml') && isSpace(scanner.peek('<?xml'.length));

/** Reads ` name="value"` if it comes next. */
function readSetting(scanner: Scanner, name: string, pattern: RegExp): string | null {
  const start = scanner.pos;
  if (!scanner.skipSpace() || !scanner.accept(name)) {
    scanner.pos = start;
    return null;
  }
  scanner.skipSpace();
  scanner.expect('=');
  scanner.skipSpace();
  const valueStart = scanner.pos + 1;
  const value = scanner.readLiteral(`a value for ${name}`);
  if (!pattern.test(value)) throw scanner.error(`"${shorten(value)}" is not a value for ${name}`, valueStart);
  return value;
}

function missing(scanner: Scanner, name: string) {
  scanner.skipSpace();
  return scanner.expected(`"${name}" in the declaration`);
}

function readEnd(scanner: Scanner): void {
  scanner.skipSpace();
  scanner.expect('?>', 'to end the declaration');
}

/** Reads the declaration that may open a document. Its encoding has been dealt with by now. */
export function readXmlDeclaration(scanner: Scanner): XmlDeclaration {
  if (!atDeclaration(scanner)) return NO_DECLARATION;
  scanner.expect('<?xml');
  const xmlVersion = readSetting(scanner, 'version', VERSION);
  if (xmlVersion === null) throw missing(scanner, 'version');
  scanner.isXml11 = xmlVersion === '1.1';
  const xmlEncoding = readSetting(scanner, 'encoding', ENCODING);
  const standalone = readSetting(scanner, 'standalone', /^(yes|no)$/) === 'yes';
  readEnd(scanner);
  return { xmlVersion, xmlEncoding, standalone };
}

/** Reads the declaration that may open an external entity. */
export function readTextDeclaration(scanner: Scanner, document: XmlDeclaration): TextDeclaration {
  if (!atDeclaration(scanner)) return NO_DECLARATION;
  scanner.expect('<?xml');
  const xmlVersion = readSetting(scanner, 'version', VERSION);
  if (xmlVersion !== null && xmlVersion !== '1.0' && (document.xmlVersion ?? '1.0') === '1.0') {
    throw scanner.error(`An XML 1.0 document cannot use an entity in XML ${shorten(xmlVersion)}`, 0);
  }
  const xmlEncoding = readSetting(scanner, 'encoding', ENCODING);
  if (xmlEncoding === null) throw missing(scanner, 'encoding');
  readEnd(scanner);
  return { xmlVersion, xmlEncoding };
}
