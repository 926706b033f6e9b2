import type { Document } from '../../tree/document.js';
import { predefinedEntity } from '../characters.js';
import { shorten } from '../error.js';
import { type Escaper, unwritable } from './escaper.js';
import { writeName } from './leaves.js';

/** Writes entity references. In a whole document, each must be one that a parser would accept. */
export class ReferenceWriter {
  /** Whether there are declarations that a parser need not read, which might declare anything. */
  private readonly mayBeDeclaredElsewhere: boolean;

  /** @param document The document, if the whole of it is being written. */
  constructor(
    private readonly document: Document | null,
    private readonly escaper: Escaper,
  ) {
    const doctype = document?._doctype;
    const hasIndirectParts =
      doctype && (doctype.systemId !== null || /%[^\s%;]+;/.test(doctype.internalSubset ?? ''));
    this.mayBeDeclaredElsewhere = Boolean(hasIndirectParts) && !document?._standalone;
  }

  write(name: string, place: 'content' | 'attribute'): string {
    const fault = this.faultOf(name, place);
    if (fault !== undefined) throw unwritable(`the entity &${shorten(name)}; ${fault}`);
    return `&${writeName(name, this.escaper)};`;
  }

  private faultOf(name: string, place: 'content' | 'attribute'): string | undefined {
    if (this.document === null || predefinedEntity(name) !== undefined) return undefined;
    const entity = this.document._doctype?._entities.get(name);
    if (!entity) {
      const isKnown = this.mayBeDeclaredElsewhere || this.document._suppliedEntities?.has(name);
      return isKnown ? undefined : 'is not declared';
    }
    if (entity.notationName !== null) return 'is unparsed, so it cannot be referred to';
    if (entity.systemId !== null && place === 'attribute')
      return 'is external, so an attribute cannot refer to it';
    return undefined;
  }
}
