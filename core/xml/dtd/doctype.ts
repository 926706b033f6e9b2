import { AttributeValueReader } from '../attribute-value.js';
import { PERCENT } from '../characters.js';
import { type Entities, newEntity } from '../entities.js';
import { declaresHtmlEntities } from '../html-entities.js';
import type { Scanner } from '../scanner.js';
import { readAttributeList } from './attribute-declaration.js';
import { type Dtd, type ExternalId, NO_EXTERNAL_ID } from './declarations.js';
import { readElementDeclaration } from './element-declaration.js';
import { readEntityDeclaration } from './entity-declaration.js';
import { DtdInput, IncompleteDeclaration } from './input.js';

export interface Doctype extends ExternalId {
  readonly name: string;
  readonly internalSubset: string | null;
}

/** The internal subset, or an entity between declarations. Each must hold whole declarations. */
interface Part {
  readonly depth: number;
  openSections: number;
}

/** Reads a document type declaration and its subsets into a Dtd. */
export class DoctypeReader {
  private readonly input: DtdInput;
  private readonly values: AttributeValueReader;

  constructor(
    private readonly scanner: Scanner,
    private readonly entities: Entities,
    private readonly dtd: Dtd,
    private readonly standalone: boolean,
  ) {
    this.input = new DtdInput(scanner, entities, dtd);
    this.values = new AttributeValueReader(scanner, entities, false);
  }

  /** At `<!DOCTYPE`. */
  read(): Doctype {
    const { scanner, input } = this;
    const start = scanner.pos;
    scanner.expect('<!DOCTYPE');
    input.expectSpace();
    const name = scanner.readQualifiedName('the name of the root element');
    const hasId = scanner.skipSpace() && !scanner.isAt('[') && !scanner.isAt('>');
    const id = hasId ? input.readExternalId('required') : NO_EXTERNAL_ID;
    this.dtd.hasIndirectParts = hasId;
    this.dtd.hasHtmlEntities ||= declaresHtmlEntities(id.publicId);

    let internalSubset = null;
    scanner.skipSpace();
    if (scanner.accept('[')) {
      const subsetStart = scanner.pos;
      while (!this.atEndOfInternalSubset()) this.readInternalItem();
      internalSubset = scanner.text.slice(subsetStart, scanner.pos++);
      scanner.skipSpace();
    }
    scanner.expect('>', 'to end the DOCTYPE');

    if (hasId && input.enter(newEntity('subset', name, id, scanner.url), start)) this.readEntity();
    return { name, ...id, internalSubset };
  }

  private atEndOfInternalSubset(): boolean {
    this.scanner.skipSpace();
    if (this.scanner.atEnd) throw this.scanner.expected('"]" to end the internal subset');
    return this.scanner.isAt(']');
  }

  private readInternalItem(): void {
    if (this.scanner.peek() !== PERCENT) this.readDeclaration({ depth: 0, openSections: 0 });
    else if (this.input.enterReference()) this.readEntity();
  }

  /** Reads the entity just entered from the document, with all that it refers to. */
  private readEntity(): void {
    const { scanner } = this;
    const parts: Part[] = [{ depth: scanner.depth, openSections: 0 }];
    try {
      while (parts.length > 0) this.readEntityItem(parts);
    } catch (error) {
      if (!(error instanceof IncompleteDeclaration)) throw error;
      scanner.leaveAll();
    }
  }

  private readEntityItem(parts: Part[]): void {
    const { scanner } = this;
    const part = parts.at(-1)!;
    scanner.skipSpace();
    if (scanner.atEnd) {
      if (scanner.depth === part.depth) {
        if (part.openSections > 0) throw scanner.expected('"]]>" to end the INCLUDE section');
        parts.pop();
      }
      scanner.leave();
    } else if (scanner.peek() === PERCENT) {
      if (this.input.enterReference()) parts.push({ depth: scanner.depth, openSections: 0 });
    } else if (part.openSections > 0 && scanner.accept(']]>')) {
      part.openSections--;
    } else {
      this.readDeclaration(part);
    }
  }

  private readDeclaration(part: Part): void {
    const { scanner, input, dtd } = this;
    // After a gap, entities and attributes may already be declared otherwise (XML 1.0, 5.1).
    const counts = this.standalone || !input.hasGap;
    input.beginDeclaration(part.depth);
    if (scanner.accept('<!ELEMENT')) {
      dtd.declareElement(...readElementDeclaration(input));
    } else if (scanner.accept('<!ATTLIST')) {
      const { elementName, attributes } = readAttributeList(input, this.values);
      if (counts) for (const attribute of attributes) dtd.declareAttribute(elementName, attribute);
    } else if (scanner.accept('<!ENTITY')) {
      const entity = readEntityDeclaration(input, this.entities);
      if (counts) dtd.declareEntity(entity);
    } else if (scanner.accept('<!NOTATION')) {
      this.readNotation();
    } else if (scanner.isAt('<!--')) {
      scanner.readComment();
    } else if (scanner.isAt('<?')) {
      scanner.readProcessingInstruction();
    } else if (scanner.isAt('<![')) {
      this.readConditionalSection(part);
    } else {
      throw scanner.expected('a declaration such as <!ELEMENT or <!ENTITY');
    }
  }

  private readNotation(): void {
    const { input } = this;
    input.expectSpace();
    const name = this.scanner.readUnqualifiedName('the name of a notation');
    input.expectSpace();
    this.dtd.declareNotation(name, { ...input.readExternalId('optional'), declaredIn: this.scanner.url });
    input.endDeclaration();
  }

  private readConditionalSection(part: Part): void {
    const { scanner, input } = this;
    if (scanner.depth === 0) throw scanner.error('"<![" is not allowed in the internal subset');
    scanner.expect('<![');
    input.skipSpace();
    const isIncluded = scanner.accept('INCLUDE');
    if (!isIncluded && !scanner.accept('IGNORE')) throw scanner.expected('"INCLUDE" or "IGNORE"');
    input.skipSpace();
    scanner.expect('[');
    if (isIncluded) part.openSections++;
    else this.skipIgnoredSection(part);
  }

  private skipIgnoredSection(part: Part): void {
    const { scanner } = this;
    for (let open = 1; open > 0;) {
      if (scanner.accept('<![')) open++;
      else if (scanner.accept(']]>')) open--;
      else if (!scanner.atEnd) scanner.pos++;
      else if (scanner.depth > part.depth) scanner.leave();
      else throw scanner.expected('"]]>" to end the IGNORE section');
    }
  }
}
