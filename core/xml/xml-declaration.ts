import { isSpace } from './characters.js';
import { shorten } from './error.js';
import type { Scanner } from './scanner.js';

export interface XmlDeclaration {
  readonly version: string;
  readonly standalone: boolean;
}

const VERSION = /^1\.[0-9]+$/;
const ENCODING = /^[A-Za-z][\w.-]*$/;

const atDeclaration = (scanner: Scanner) => scanner.isAt('<?xml') && isSpace(scanner.peek('<?xml'.length));

/** Reads ` name="value"` if it comes next. */
function readSetting(scanner: Scanner, name: string, pattern: RegExp): string | undefined {
  const start = scanner.pos;
  if (!scanner.skipSpace() || !scanner.accept(name)) {
    scanner.pos = start;
    return undefined;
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
  if (!atDeclaration(scanner)) return { version: '1.0', standalone: false };
  scanner.expect('<?xml');
  const version = readSetting(scanner, 'version', VERSION);
  if (version === undefined) throw missing(scanner, 'version');
  readSetting(scanner, 'encoding', ENCODING);
  const standalone = readSetting(scanner, 'standalone', /^(yes|no)$/) === 'yes';
  readEnd(scanner);
  return { version, standalone };
}

/** Reads the declaration that may open an external entity. */
export function readTextDeclaration(scanner: Scanner, documentVersion: string): void {
  if (!atDeclaration(scanner)) return;
  scanner.expect('<?xml');
  const version = readSetting(scanner, 'version', VERSION) ?? '1.0';
  if (version !== '1.0' && documentVersion === '1.0') {
    throw scanner.error(`An XML 1.0 document cannot use an entity in XML ${shorten(version)}`, 0);
  }
  if (readSetting(scanner, 'encoding', ENCODING) === undefined) throw missing(scanner, 'encoding');
  readEnd(scanner);
}
