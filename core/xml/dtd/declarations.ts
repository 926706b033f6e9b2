// What a DTD declares.
import type { EntitySource, Prolog } from '../../interfaces/entity.js';
import { shorten } from '../error.js';

export interface ExternalId {
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export const NO_EXTERNAL_ID: ExternalId = { publicId: null, systemId: null };

/** A general entity, a parameter entity or the external subset, with the state of its reading. */
export class EntityDeclaration implements EntitySource {
  /** The text to read. That of an external entity is undefined until asked for, and null if refused. */
  text: string | null | undefined = undefined;
  /** Where the content starts in `text`, after any text declaration. */
  contentStart = 0;
  prolog: Prolog | null = null;
  /** The notation of an unparsed entity. */
  notationName: string | null = null;
  /** Whether it is declared in the external subset or in a parameter entity. */
  isDeclaredIndirectly = false;
  /** Whether it is being read now, so that a reference to it would be circular. */
  isOpen = false;
  hasBeenRead = false;
  /** What one reading takes from the budget. Zero until it has been measured. */
  cost = 0;

  constructor(
    readonly kind: 'general' | 'parameter' | 'subset',
    readonly name: string,
    readonly id: ExternalId,
    /** The system identifier, resolved against the file that declares it. */
    readonly url: string | null,
    readonly declaredIn: string | null,
  ) {}

  get isExternal(): boolean {
    return this.id.systemId !== null;
  }

  /** How messages name it. */
  get reference(): string {
    if (this.kind === 'subset') return 'the external DTD';
    return `${this.kind === 'general' ? '&' : '%'}${shorten(this.name)};`;
  }
}

export interface AttributeDeclaration {
  readonly name: string;
  /** `CDATA`, `ID`, `NMTOKENS`, `ENUMERATION` and so on. */
  readonly type: string;
  readonly defaultValue: string | null;
  /** Whether it is declared in another file than the document. */
  readonly isExternal: boolean;
}

export interface NotationDeclaration extends ExternalId {
  readonly declaredIn: string | null;
}

/** The first declaration of a name is the one that counts. */
export class Dtd {
  readonly generalEntities = new Map<string, EntityDeclaration>();
  readonly parameterEntities = new Map<string, EntityDeclaration>();
  readonly notations = new Map<string, NotationDeclaration>();
  /** By element name, whether it may hold elements but no text. */
  readonly hasElementContent = new Map<string, boolean>();
  /** By element name, then by attribute name. */
  readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();
  /** Whether there is an external subset or a parameter entity reference, read or not. */
  hasIndirectParts = false;
  /** Whether HTML's entities count as declared. */
  hasHtmlEntities = false;

  declareEntity(entity: EntityDeclaration): void {
    const entities = entity.kind === 'general' ? this.generalEntities : this.parameterEntities;
    if (!entities.has(entity.name)) entities.set(entity.name, entity);
  }

  declareElement(name: string, hasElementContent: boolean): void {
    if (!this.hasElementContent.has(name)) this.hasElementContent.set(name, hasElementContent);
  }

  declareNotation(name: string, notation: NotationDeclaration): void {
    if (!this.notations.has(name)) this.notations.set(name, notation);
  }

  declareAttribute(elementName: string, attribute: AttributeDeclaration): void {
    let attributes = this.attributes.get(elementName);
    if (!attributes) this.attributes.set(elementName, (attributes = new Map()));
    if (!attributes.has(attribute.name)) attributes.set(attribute.name, attribute);
  }
}
