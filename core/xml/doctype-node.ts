// What the DOM shows of a DTD.
import { DocumentType } from '../interfaces/document-type.js';
import { Entity } from '../interfaces/entity.js';
import { Notation } from '../interfaces/notation.js';
import { type AttributeDefault, attributeDefault } from '../tree/attribute-defaults.js';
import { ContentReader } from './content.js';
import type { ParseContext } from './context.js';
import type { EntityDeclaration } from './dtd/declarations.js';
import type { Doctype } from './dtd/doctype.js';
import { XmlParseError } from './error.js';

export function toDocumentType(doctype: Doctype, context: ParseContext): DocumentType {
  const { document, dtd } = context;
  const node = new DocumentType(document, doctype.name, doctype.publicId, doctype.systemId);
  node._dtd = dtd;
  node._internalSubset = doctype.internalSubset;

  for (const [name, { publicId, systemId, declaredIn }] of dtd.notations) {
    const notation = new Notation(document, name, publicId, systemId);
    notation._declaredIn = declaredIn;
    node._declare(notation);
  }
  for (const [name, declaration] of dtd.generalEntities) {
    const { id, notationName } = declaration;
    const entity = new Entity(document, name, id.publicId, id.systemId, notationName);
    entity._build = () => fillEntity(entity, declaration, context);
    entity._source = declaration;
    node._declare(entity);
  }
  for (const [elementName, attributes] of dtd.attributes) {
    const defaults = new Map<string, AttributeDefault>();
    for (const { name, defaultValue, isExternal } of attributes.values()) {
      if (defaultValue !== null) defaults.set(name, attributeDefault(defaultValue, isExternal));
    }
    if (defaults.size > 0) node._attributeDefaults.set(elementName, defaults);
  }
  return node;
}

/**
 * An entity that the document never uses need not be well-formed or of a sane size. It then has no
 * children, like one that was not loaded.
 */
function fillEntity(entity: Entity, declaration: EntityDeclaration, context: ParseContext): void {
  const { scanner } = context;
  if (typeof declaration.text !== 'string') return;
  scanner.pos = 0;
  scanner.enter(declaration, declaration.text, 0, true);
  try {
    new ContentReader(context, entity).readToEnd();
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    entity._first = entity._last = null;
  } finally {
    scanner.leaveAll();
  }
}
