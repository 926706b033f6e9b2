import { codePointName } from '../encoding/encoding.js';
import { APOSTROPHE, isCharacter, isNamePart, isNameStart, isSpace, QUOTE, SPACE } from './characters.js';
import type { EntityDeclaration } from './dtd/declarations.js';
import { errorAt, LineCounter, shorten, type XmlParseError } from './error.js';
import type { XmlWarning } from './options.js';

/** A text that was interrupted by a reference, to be taken up again when the entity ends. */
interface Suspended {
  readonly text: string;
  readonly entity: EntityDeclaration | null;
  readonly url: string | null;
  readonly referenceStart: number;
  readonly referenceEnd: number;
  readonly isFirstReading: boolean;
}

const NO_DIGIT = 16;

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : NO_DIGIT;
}

/**
 * A position in a text, and the tokens that every part of XML shares. Entities are read by
 * switching to their text and back, so their nesting takes no recursion. No token spans two texts.
 */
export class Scanner {
  pos = 0;
  /** The entity whose text is being read, or null for the document's own. */
  entity: EntityDeclaration | null = null;
  /** False while reading an entity again, which is the only way for a document to grow. */
  isFirstReading = true;
  /** Whether the document declares XML 1.1. */
  isXml11 = false;
  private readonly suspended: Suspended[] = [];
  private counters: Map<EntityDeclaration | null, LineCounter> | null = null;

  constructor(
    public text: string,
    /** The location of the file being read. An internal entity counts as part of the file that uses it. */
    public url: string | null,
    private readonly namespaces: boolean,
  ) {}

  /** How many entities are being read. */
  get depth(): number {
    return this.suspended.length;
  }

  get atEnd(): boolean {
    return this.pos >= this.text.length;
  }

  /** Switches to an entity's text. The reference to it runs from `referenceStart` to here. */
  enter(entity: EntityDeclaration, text: string, referenceStart: number, isFirstReading: boolean): void {
    this.suspended.push({
      text: this.text,
      entity: this.entity,
      url: this.url,
      referenceStart,
      referenceEnd: this.pos,
      isFirstReading: this.isFirstReading,
    });
    entity.isOpen = true;
    this.entity = entity;
    this.url = entity.url ?? this.url;
    this.text = text;
    this.pos = entity.contentStart;
    this.isFirstReading = isFirstReading;
  }

  leave(): void {
    const outer = this.suspended.pop()!;
    this.entity!.isOpen = false;
    this.entity = outer.entity;
    this.url = outer.url;
    this.text = outer.text;
    this.pos = outer.referenceEnd;
    this.isFirstReading = outer.isFirstReading;
  }

  leaveAll(): void {
    while (this.entity) this.leave();
  }

  /** An internal entity has no lines of its own, so a fault in one is placed at the reference. */
  private locate(reason: string, at: number) {
    let { text, entity } = this;
    if (entity && !entity.isExternal) reason += `, in the text of ${entity.reference}`;
    for (let level = this.depth - 1; entity && !entity.isExternal; level--) {
      ({ text, entity, referenceStart: at } = this.suspended[level]);
    }
    return { message: reason, text, entity, offset: at };
  }

  error(reason: string, at = this.pos, options?: ErrorOptions): XmlParseError {
    const { message, text, offset } = this.locate(reason, at);
    return errorAt(message, text, offset, this.url, options);
  }

  /** An error for what only XML 1.1 allows. */
  errorIn10(reason: string, at: number): XmlParseError {
    const cause = '. XML 1.1 allows it, but a document that declares 1.1 is read by the rules of 1.0';
    return this.error(this.isXml11 ? reason + cause : reason, at);
  }

  warning(reason: string, at: number): XmlWarning {
    const { message, text, entity, offset } = this.locate(reason, at);
    const counter = (this.counters ??= new Map()).get(entity) ?? new LineCounter(text);
    this.counters.set(entity, counter);
    return { message, ...counter.placeOf(offset), url: this.url };
  }

  expected(what: string): XmlParseError {
    return this.error(`Expected ${what}, but found ${this.describeNext()}`);
  }

  private describeNext(): string {
    const next = this.text.codePointAt(this.pos);
    if (next === undefined) return `the end of the ${this.entity ? 'entity' : 'input'}`;
    if (isSpace(next)) return 'white space';
    const character = String.fromCodePoint(next);
    if (next >= 0x7f) return `"${character}" (${codePointName(next)})`;
    return next === QUOTE ? `'"'` : `"${character}"`;
  }

  /** The next code unit, or -1 at the end. */
  peek(ahead = 0): number {
    const at = this.pos + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : -1;
  }

  isAt(token: string): boolean {
    // For tokens this short, a loop is quicker than startsWith.
    const { text, pos } = this;
    if (pos + token.length > text.length) return false;
    for (let i = 0; i < token.length; i++) {
      if (text.charCodeAt(pos + i) !== token.charCodeAt(i)) return false;
    }
    return true;
  }

  get atQuote(): boolean {
    return this.peek() === QUOTE || this.peek() === APOSTROPHE;
  }

  accept(token: string): boolean {
    if (!this.isAt(token)) return false;
    this.pos += token.length;
    return true;
  }

  expect(token: string, purpose = ''): void {
    if (!this.accept(token)) throw this.expected(`"${token}"${purpose && ` ${purpose}`}`);
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const { text, pos: start } = this;
    let pos = start;
    while (pos < text.length && isSpace(text.charCodeAt(pos))) pos++;
    this.pos = pos;
    return pos > start;
  }

  readNameToken(what: string): string {
    const { text, pos: start } = this;
    let pos = start;
    while (pos < text.length && isNamePart(text.charCodeAt(pos))) pos++;
    if (pos === start) throw this.expected(what);
    this.pos = pos;
    return text.slice(start, pos);
  }

  readName(what: string): string {
    if (!isNameStart(this.peek())) throw this.expected(what);
    return this.readNameToken(what);
  }

  /** The name of an entity, a notation or a processing instruction. */
  readUnqualifiedName(what: string): string {
    const name = this.readName(what);
    if (this.namespaces && name.includes(':')) {
      throw this.error(
        `"${shorten(name)}" cannot be ${what}, because it has a colon`,
        this.pos - name.length,
      );
    }
    return name;
  }

  /** The name of an element or an attribute. */
  readQualifiedName(what: string): string {
    const name = this.readName(what);
    const colon = this.namespaces ? name.indexOf(':') : -1;
    if (
      colon === 0 ||
      (colon > 0 && (name.includes(':', colon + 1) || !isNameStart(name.charCodeAt(colon + 1))))
    ) {
      const reason = `With namespaces, "${shorten(name)}" must be a name, or two joined by one colon`;
      throw this.error(reason, this.pos - name.length);
    }
    return name;
  }

  /** Returns the text before `terminator`, and moves past both. */
  readUntil(terminator: string, construct: string, constructStart: number): string {
    const start = this.pos;
    const end = this.text.indexOf(terminator, start);
    if (end < 0) throw this.error(`This ${construct} is never closed`, constructStart);
    this.pos = end + terminator.length;
    return this.text.slice(start, end);
  }

  /** A quoted string in which references mean nothing. */
  readLiteral(what: string): string {
    if (!this.atQuote) throw this.expected(`${what} in quotes`);
    const start = this.pos++;
    return this.readUntil(this.text[start], 'quotation', start);
  }

  /** At `<!--`. */
  readComment(): string {
    const start = this.pos;
    this.pos += '<!--'.length;
    const data = this.readUntil('--', 'comment', start);
    if (!this.accept('>')) throw this.error('"--" is not allowed inside a comment', this.pos - 2);
    return data;
  }

  /** At `<![CDATA[`. */
  readCdataSection(): string {
    const start = this.pos;
    this.pos += '<![CDATA['.length;
    return this.readUntil(']]>', 'CDATA section', start);
  }

  /** At `<?`. */
  readProcessingInstruction(): { target: string; data: string } {
    const start = this.pos;
    this.pos += '<?'.length;
    const target = this.readUnqualifiedName('the target of a processing instruction');
    if (target === 'xml') throw this.error('The XML declaration is only allowed at the very start', start);
    if (target.toLowerCase() === 'xml') throw this.error(`The target "${target}" is reserved`, start + 2);
    if (!this.skipSpace() && !this.isAt('?>')) throw this.expected('white space or "?>"');
    return { target, data: this.readUntil('?>', 'processing instruction', start) };
  }

  /** At `&#`. */
  readCharacterReference(): string {
    const start = this.pos;
    this.pos += '&#'.length;
    const radix = this.accept('x') ? 16 : 10;
    if (digitValue(this.peek()) >= radix) throw this.expected('the digits of a character reference');
    let codePoint = 0;
    for (let digit; (digit = digitValue(this.peek())) < radix; this.pos++)
      codePoint = codePoint * radix + digit;
    this.expect(';', 'to end the character reference');
    if (isCharacter(codePoint)) return String.fromCodePoint(codePoint);
    const reason = `${shorten(this.text.slice(start, this.pos))} is not a character that XML allows`;
    throw codePoint > 0 && codePoint < SPACE ? this.errorIn10(reason, start) : this.error(reason, start);
  }

  /** At `&` or `%`. Returns the entity's name. */
  readEntityReference(): string {
    const start = this.pos++;
    if (isNameStart(this.peek())) {
      const name = this.readUnqualifiedName('the name of an entity');
      if (this.accept(';')) return name;
    }
    const sign = this.text[start];
    const escape = sign === '&' ? '&amp;' : '&#37;';
    throw this.error(
      `"${sign}" must start a reference such as ${sign}name; (for the sign itself, write ${escape})`,
      start,
    );
  }
}
