// Attribute values and their normalization (XML 1.0, 3.3.3).
import { collapseMarks, type ReferenceMark } from './attribute-references.js';
import { AMPERSAND, APOSTROPHE, HASH, LESS_THAN, predefinedEntity, QUOTE, SPACE } from './characters.js';
import type { Entities } from './entities.js';
import type { Scanner } from './scanner.js';
import { collapseSpaces, toSpaces } from './white-space.js';

/** Where the next quote, reference or `<` is, or the next code unit below `least`. */
function endOfRun(text: string, pos: number, quote: number, least: number): number {
  for (; pos < text.length; pos++) {
    const code = text.charCodeAt(pos);
    if (code <= LESS_THAN && (code === quote || code === AMPERSAND || code === LESS_THAN || code < least))
      break;
  }
  return pos;
}

export class AttributeValueReader {
  /** The references that stay in the value last read, if any do. */
  marks: ReferenceMark[] | null = null;

  constructor(
    private readonly scanner: Scanner,
    private readonly entities: Entities,
    private readonly keepReferences: boolean,
  ) {}

  read(): string {
    const { scanner } = this;
    const quote = scanner.peek();
    if (quote !== QUOTE && quote !== APOSTROPHE) throw scanner.expected('an attribute value in quotes');
    this.marks = null;
    const { text, pos: start } = scanner;
    // Below SPACE there is only white space, which has to be replaced.
    const end = endOfRun(text, start + 1, quote, SPACE);
    if (text.charCodeAt(end) !== quote) return this.readWithReplacements(quote);
    scanner.pos = end + 1;
    return text.slice(start + 1, end);
  }

  /** Collapses the spaces of the value last read. */
  tokenize(value: string): string {
    const collapsed = collapseSpaces(value);
    if (this.marks !== null) this.marks = collapseMarks(this.marks, value, collapsed);
    return collapsed;
  }

  private readWithReplacements(quote: number): string {
    const { scanner } = this;
    const { depth } = scanner;
    const start = scanner.pos++;
    let value = '';
    for (;;) {
      // A quote in an entity's text is only a character.
      const inEntity = scanner.depth > depth;
      const end = endOfRun(scanner.text, scanner.pos, inEntity ? -1 : quote, 0);
      value += toSpaces(scanner.text.slice(scanner.pos, end));
      scanner.pos = end;

      const next = scanner.peek();
      if (scanner.atEnd) {
        if (!inEntity) throw scanner.error('This attribute value is never closed', start);
        this.entities.checkLength(value);
        scanner.leave();
        if (this.keepReferences) this.mark(value.length, null);
      } else if (next === AMPERSAND) {
        value += this.readReference(value.length);
      } else if (next === LESS_THAN) {
        throw scanner.error('"<" must be written as &lt; in an attribute value');
      } else {
        scanner.pos++;
        return value;
      }
    }
  }

  /** Returns the character that it stands for, or enters its entity and returns nothing. */
  private readReference(offset: number): string {
    const { scanner } = this;
    if (scanner.peek(1) === HASH) return scanner.readCharacterReference();
    const start = scanner.pos;
    const name = scanner.readEntityReference();
    const character = predefinedEntity(name);
    if (character !== undefined) return character;

    const entity = this.entities.findGeneral(name, start);
    if (entity?.isExternal) {
      throw scanner.error(
        `An attribute value cannot refer to the external entity ${entity.reference}`,
        start,
      );
    }
    if (!entity || this.keepReferences) this.mark(offset, name);
    if (entity) this.entities.enter(entity, start);
    else this.mark(offset, null);
    return '';
  }

  private mark(offset: number, name: string | null): void {
    (this.marks ??= []).push({ offset, name });
  }
}
