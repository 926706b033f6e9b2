import { stringOrBytes } from '../options.js';
import { Budget, costOfText } from './budget.js';
import { toXmlText } from './decode.js';
import { type Dtd, EntityDeclaration, type ExternalId, NO_EXTERNAL_ID } from './dtd/declarations.js';
import { shorten, type XmlParseError } from './error.js';
import { htmlEntity } from './html-entities.js';
import type { Settings } from './options.js';
import { Scanner } from './scanner.js';
import { readTextDeclaration, type XmlDeclaration } from './xml-declaration.js';

/** Thrown by our own resolvers, to be reported at the reference. Any other error passes through. */
export class UnreadableEntity extends Error {}

/** Well below the longest string that JavaScript engines can make. */
const MAX_TEXT_LENGTH = 250_000_000;

/** A relative base stays relative, so that a resolver can treat it as a path or a key. */
function resolveUrl(systemId: string, base: string | null): string {
  if (base === null || /^[a-z][a-z\d+.-]+:/i.test(systemId)) return systemId;
  try {
    return new URL(systemId, base).href;
  } catch {
    return systemId.startsWith('/') ? systemId : base.slice(0, base.lastIndexOf('/') + 1) + systemId;
  }
}

/** An entity declared in the file at `base`. An internal one still needs its text. */
export function newEntity(
  kind: EntityDeclaration['kind'],
  name: string,
  id: ExternalId,
  base: string | null,
) {
  return new EntityDeclaration(
    kind,
    name,
    id,
    id.systemId === null ? null : resolveUrl(id.systemId, base),
    base,
  );
}

/** Finds, loads and opens entities. Every expansion passes through here, and so do its limits. */
export class Entities {
  private budget: Budget;
  private resolver: Settings['resolver'];
  private onWarning: Settings['onWarning'];
  private readonly supplied = new Map<string, EntityDeclaration>();
  private readonly loadedTexts = new Set<string>();

  constructor(
    private readonly scanner: Scanner,
    private readonly dtd: Dtd,
    private readonly declaration: XmlDeclaration,
    private readonly settings: Settings,
  ) {
    this.budget = new Budget(settings.maxExpansion);
    this.resolver = settings.resolver;
    this.onWarning = settings.onWarning;
    for (const { name, value, publicId = null, systemId = null } of settings.suppliedEntities) {
      const entity = newEntity('general', name, { publicId, systemId }, settings.url);
      if (!entity.isExternal) entity.text = toXmlText(value ?? '', null).text;
      this.supplied.set(name, entity);
    }
  }

  /**
   * The entity that the reference just read stands for. It is undefined if the declaration may be
   * somewhere that a parser need not read.
   */
  findGeneral(name: string, referenceStart: number): EntityDeclaration | undefined {
    const { scanner, dtd } = this;
    const entity = dtd.generalEntities.get(name) ?? this.supplied.get(name) ?? this.fromHtml(name);
    const mustStandAlone = this.declaration.standalone && (scanner.entity?.kind ?? 'general') === 'general';
    if (!entity) {
      const reference = `&${shorten(name)};`;
      if (!dtd.hasIndirectParts || mustStandAlone)
        throw scanner.error(`The entity ${reference} is not declared`, referenceStart);
      this.warnOfUndeclared(reference, referenceStart);
      return undefined;
    }
    if (mustStandAlone && entity.isDeclaredIndirectly) {
      const reason = `A standalone document must declare ${entity.reference} directly in its internal subset`;
      throw scanner.error(reason, referenceStart);
    }
    if (entity.notationName !== null) {
      throw scanner.error(
        `${entity.reference} is an unparsed entity, so it cannot be referred to`,
        referenceStart,
      );
    }
    return entity;
  }

  warnOfUndeclared(reference: string, referenceStart: number): void {
    this.warnOfUnread(reference, 'no declaration of it was read', referenceStart);
  }

  /** Makes the scanner read the entity next. Returns false for an external one that stays unread. */
  enter(entity: EntityDeclaration, referenceStart: number): boolean {
    const { scanner } = this;
    if (entity.isOpen) throw scanner.error(`The entity ${entity.reference} refers to itself`, referenceStart);
    if (scanner.depth >= this.settings.maxDepth) throw this.tooDeep('Entities', referenceStart);
    if (entity.text === undefined && this.settings.skippedKinds.includes(entity.kind)) return false;
    if (entity.text === undefined) entity.text = this.load(entity, referenceStart);
    if (entity.text === null) {
      // An unread DTD costs the content nothing until one of its entities is used.
      if (entity.kind !== 'subset')
        this.warnOfUnread(
          entity.reference,
          `"${shorten(entity.id.systemId!)}" was not loaded`,
          referenceStart,
        );
      return false;
    }

    const isFirstReading = !entity.hasBeenRead;
    entity.hasBeenRead = true;
    if (!isFirstReading) this.spend((entity.cost ||= costOfText(entity.text)), referenceStart);
    scanner.enter(entity, entity.text, referenceStart, isFirstReading);
    return true;
  }

  /** Pays for what the reference or start tag at `start` adds to the document. */
  spend(cost: number, start: number): void {
    if (this.scanner.isFirstReading) this.budget.renewAllowance();
    if (this.budget.spend(cost)) return;
    const limit = `limits.maxExpansion (${this.settings.maxExpansion})`;
    throw this.scanner.error(`Entities and attribute defaults expand past ${limit}`, start);
  }

  /** For text that references are adding to, which enough of them could make too long for a string. */
  checkLength(text: string): void {
    if (text.length <= MAX_TEXT_LENGTH) return;
    throw this.scanner.error(`Entities expand to a single text of over ${MAX_TEXT_LENGTH} characters`);
  }

  tooDeep(what: string, at: number): XmlParseError {
    return this.scanner.error(`${what} nest deeper than limits.maxDepth (${this.settings.maxDepth})`, at);
  }

  /** Entity nodes are filled in later, on demand. That loads nothing, and has one budget for them all. */
  endDocument(): void {
    this.resolver = this.onWarning = null;
    this.budget = new Budget(this.settings.maxExpansion);
  }

  private warnOfUnread(reference: string, cause: string, referenceStart: number): void {
    this.onWarning?.(
      this.scanner.warning(`The entity ${reference} stays unread, as ${cause}`, referenceStart),
    );
  }

  private fromHtml(name: string): EntityDeclaration | undefined {
    const characters = this.dtd.hasHtmlEntities ? htmlEntity(name) : undefined;
    if (characters === undefined) return undefined;
    const entity = newEntity('general', name, NO_EXTERNAL_ID, null);
    entity.text = characters.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    entity.isDeclaredIndirectly = this.dtd.hasIndirectParts;
    this.supplied.set(name, entity);
    return entity;
  }

  private load(entity: EntityDeclaration, referenceStart: number): string | null {
    const content = this.fetch(entity, referenceStart);
    if (content === null || content === undefined) return null;
    const { text, inputEncoding } = toXmlText(
      stringOrBytes('externalEntities', "the resolver's result", content),
      entity.url,
    );
    const head = new Scanner(text, entity.url, this.settings.namespaces);
    entity.prolog = { ...readTextDeclaration(head, this.declaration), inputEncoding };
    entity.contentStart = head.pos;
    // Declaring one file under many names must not make each reading a first one.
    entity.hasBeenRead = this.loadedTexts.has(text);
    this.loadedTexts.add(text);
    return text;
  }

  private fetch({ id, url, reference }: EntityDeclaration, referenceStart: number) {
    const { resolver } = this;
    try {
      return resolver?.(id.systemId!, id.publicId, url!);
    } catch (error) {
      if (!(error instanceof UnreadableEntity)) throw error;
      throw this.scanner.error(`Cannot read ${reference}: ${error.message}`, referenceStart, {
        cause: error.cause,
      });
    }
  }
}
