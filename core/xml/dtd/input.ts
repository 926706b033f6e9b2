import { findNonPublicIdCharacter, isNameStart, PERCENT } from '../characters.js';
import type { Entities } from '../entities.js';
import { shorten } from '../error.js';
import type { Scanner } from '../scanner.js';
import type { Dtd, EntityDeclaration, ExternalId } from './declarations.js';

/** Part of a declaration is in an entity that was not read, so the rest cannot be understood. */
export class IncompleteDeclaration extends Error {}

/** The scanner as declarations see it: where white space may be, so may a parameter entity. */
export class DtdInput {
  /** Whether a parameter entity went unread. It may have overridden any declaration after it. */
  hasGap = false;
  /** The scanner's depth where the present declaration began. */
  private declarationDepth = 0;
  /** The scanner's depth inside the outermost external entity, or Infinity outside any. */
  private externalDepth = Infinity;

  constructor(
    readonly scanner: Scanner,
    private readonly entities: Entities,
    private readonly dtd: Dtd,
  ) {}

  get isExternal(): boolean {
    return this.scanner.depth >= this.externalDepth;
  }

  /** From here, entities deeper than `depth` may end wherever white space may be. */
  beginDeclaration(depth: number): void {
    this.declarationDepth = depth;
  }

  /** Returns false if the entity stays unread. */
  enter(entity: EntityDeclaration | undefined, referenceStart: number): boolean {
    const wasExternal = this.isExternal;
    if (!entity || !this.entities.enter(entity, referenceStart)) {
      this.hasGap = true;
      return false;
    }
    if (!wasExternal) this.externalDepth = entity.isExternal ? this.scanner.depth : Infinity;
    return true;
  }

  /** At `%`. Returns false if the entity stays unread. */
  enterReference(): boolean {
    const start = this.scanner.pos;
    const name = this.scanner.readEntityReference();
    this.dtd.hasIndirectParts = true;
    const entity = this.dtd.parameterEntities.get(name);
    if (entity === undefined) this.entities.warnOfUndeclared(`%${shorten(name)};`, start);
    return this.enter(entity, start);
  }

  /** At a `%` inside a declaration. */
  enterInnerReference(): void {
    const { scanner } = this;
    if (!this.isExternal) {
      const start = scanner.pos;
      scanner.readEntityReference();
      throw scanner.error(
        'In the internal subset, a parameter entity cannot be used inside a declaration',
        start,
      );
    }
    if (!this.enterReference()) throw new IncompleteDeclaration();
  }

  /** Returns whether there was any. The start and the end of an entity count as white space. */
  skipSpace(): boolean {
    const { scanner } = this;
    for (let found = false; ; found = true) {
      if (scanner.skipSpace()) continue;
      if (scanner.atEnd && scanner.depth > this.declarationDepth) scanner.leave();
      else if (scanner.peek() === PERCENT && isNameStart(scanner.peek(1))) this.enterInnerReference();
      else return found;
    }
  }

  expectSpace(): void {
    if (!this.skipSpace()) throw this.scanner.expected('white space');
  }

  endDeclaration(): void {
    this.skipSpace();
    this.scanner.expect('>', 'to end the declaration');
  }

  /** Only a notation may have a public identifier alone. */
  readExternalId(systemIdIs: 'required' | 'optional'): ExternalId {
    const { scanner } = this;
    let publicId = null;
    if (scanner.accept('PUBLIC')) {
      this.expectSpace();
      publicId = this.readPublicId();
    } else if (!scanner.accept('SYSTEM')) {
      throw scanner.expected('"SYSTEM" or "PUBLIC"');
    }
    const hasSpace = this.skipSpace();
    if (publicId !== null && systemIdIs === 'optional' && !scanner.atQuote)
      return { publicId, systemId: null };
    if (!hasSpace) throw scanner.expected('white space and a system identifier');
    return { publicId, systemId: scanner.readLiteral('a system identifier') };
  }

  private readPublicId(): string {
    const start = this.scanner.pos + 1;
    const id = this.scanner.readLiteral('a public identifier');
    const fault = findNonPublicIdCharacter(id);
    if (fault < 0) return id.trim().replace(/\s+/g, ' ');
    const reason = `The public identifier "${shorten(id)}" has a character that it may not hold`;
    throw this.scanner.error(reason, start + fault);
  }
}
