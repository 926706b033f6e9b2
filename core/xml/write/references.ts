import type { Document } from '../../interfaces/document.js';
import type { EntityReference } from '../../interfaces/entity-reference.js';
import type { Node } from '../../interfaces/node.js';
import { ENTITY_REFERENCE_NODE, TEXT_NODE } from '../../tree/constants.js';
import { following } from '../../tree/traversal.js';
import { predefinedEntity } from '../characters.js';
import { shorten } from '../error.js';
import { borrowedPrefixes } from './borrowed-prefixes.js';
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
      doctype && (doctype._systemId !== null || /%[^\s%;]+;/.test(doctype.internalSubset ?? ''));
    this.mayBeDeclaredElsewhere = Boolean(hasIndirectParts) && !document?._standalone;
  }

  /** What the prefixes must mean where the reference is written. A prefix with null may mean anything. */
  prefixesNeededBy(reference: EntityReference): Map<string, string | null> {
    // Only a whole document has the declarations by which a parser would read the content.
    if (this.document === null) return new Map();
    const needed = borrowedPrefixes(reference);
    if (reference._isUnbound) needed.delete('');
    return needed;
  }

  write(reference: Node, place: 'content' | 'attribute'): string {
    const name = reference.nodeName;
    const fault =
      this.faultOf(name, place) ?? (place === 'attribute' ? this.faultInside(reference) : undefined);
    if (fault !== undefined) throw unwritable(`the entity &${shorten(name)}; ${fault}`);
    return `&${writeName(name, this.escaper)};`;
  }

  /** In an attribute, all that a reference expands to must be text. */
  private faultInside(reference: Node): string | undefined {
    for (let node = reference._first; node !== null; node = following(node, reference)) {
      if (node.nodeType === TEXT_NODE) continue;
      if (node.nodeType !== ENTITY_REFERENCE_NODE) return 'holds markup, so an attribute cannot refer to it';
      const fault = this.faultOf(node.nodeName, 'attribute');
      if (fault !== undefined) return `uses &${shorten(node.nodeName)};, which ${fault}`;
    }
    return undefined;
  }

  private faultOf(name: string, place: 'content' | 'attribute'): string | undefined {
    if (this.document === null || predefinedEntity(name) !== undefined) return undefined;
    const entity = this.document._doctype?._entities.get(name);
    if (!entity) {
      const isKnown =
        this.mayBeDeclaredElsewhere ||
        this.document._settings?.suppliedEntities.some((each) => each.name === name);
      return isKnown ? undefined : 'is not declared';
    }
    if (entity.notationName !== null) return 'is unparsed, so it cannot be referred to';
    if (entity.systemId !== null && place === 'attribute')
      return 'is external, so an attribute cannot refer to it';
    return undefined;
  }
}
