import type { Bytes } from '../encoding/bytes.js';
import { aBoolean, aFunction, aLimit, anObject, aString, checkOptions } from '../options.js';
import type { EntityDeclaration } from './dtd/declarations.js';

/**
 * Gives the content of an external DTD or entity, or null to leave it unread.
 *
 * @param systemId The system identifier as the document wrote it.
 * @param publicId The public identifier, if there is one.
 * @param url `systemId` resolved against the location of the file that declared it.
 */
export type EntityResolver = (
  systemId: string,
  publicId: string | null,
  url: string,
) => string | Bytes | null | undefined;

export interface XmlLimits {
  /** How deep elements may nest, and how deep entities may. The default is 10,000. */
  maxDepth?: number;
  /**
   * How many characters entities and attribute defaults may add to the document, a node counting
   * as 40. Small entities are not counted. The default is 20,000,000.
   */
  maxExpansion?: number;
}

/** Something that a well-formed document holds and its tree lacks. */
export interface XmlWarning {
  /** What is missing, without the place. */
  readonly message: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in characters. */
  readonly column: number;
  /** The document or external entity that `line` and `column` are in, if its location is known. */
  readonly url: string | null;
}

export interface XmlParseOptions {
  /** Whether a reference gives way to its content (the default) or stays as an EntityReference. */
  entityReferences?: 'expand' | 'keep';
  /** `false` makes DOM Level 1 nodes, in whose names a colon means nothing. */
  namespaces?: boolean;
  /** Reads external DTDs and entities. By default none is read. */
  externalEntities?: false | EntityResolver;
  limits?: XmlLimits;
  /** Where the document came from. Errors name it, and system identifiers are relative to it. */
  url?: string;
  /** Makes a save of the document change only what was edited since. */
  keepSource?: boolean;
  /** Hears of each reference to an entity that stays unread. What it throws ends the parse. */
  onWarning?: (warning: XmlWarning) => void;
}

/** A general entity that counts as declared when the document does not declare it. */
export interface SuppliedEntity {
  readonly name: string;
  readonly value?: string | null;
  readonly publicId?: string | null;
  readonly systemId?: string | null;
}

/** The options, checked and with their defaults filled in. */
export interface Settings {
  readonly keepReferences: boolean;
  readonly namespaces: boolean;
  readonly resolver: EntityResolver | null;
  readonly maxDepth: number;
  readonly maxExpansion: number;
  readonly url: string | null;
  readonly keepSource: boolean;
  readonly onWarning: ((warning: XmlWarning) => void) | null;
  readonly suppliedEntities: readonly SuppliedEntity[];
  /** Whether HTML's entities are known whatever the doctype. */
  readonly knowsHtmlEntities: boolean;
  /** The prefixes that are bound outside the root element. */
  readonly prefixes: readonly (readonly [prefix: string, uri: string])[];
  /** Whether the caller has dealt with line ends, so that a carriage return stays. */
  readonly keepsLineEnds: boolean;
  readonly refusesDoctype: boolean;
  /** External entities of these kinds stay unread, without a warning. */
  readonly skippedKinds: readonly EntityDeclaration['kind'][];
}

export function toSettings(caller: string, options: XmlParseOptions | undefined): Settings {
  checkOptions(caller, 'options', options, {
    entityReferences: {
      expected: '"expand" or "keep"',
      accepts: (value) => value === 'expand' || value === 'keep',
    },
    namespaces: aBoolean,
    externalEntities: {
      expected: 'false or a resolver function (or, for parseXmlFile alone, true)',
      accepts: (value) => value === false || typeof value === 'function',
    },
    limits: anObject,
    url: aString,
    keepSource: aBoolean,
    onWarning: aFunction,
  });
  checkOptions(caller, 'options.limits', options?.limits, { maxDepth: aLimit, maxExpansion: aLimit });
  return {
    keepReferences: options?.entityReferences === 'keep',
    namespaces: options?.namespaces ?? true,
    resolver: options?.externalEntities || null,
    maxDepth: options?.limits?.maxDepth ?? 10_000,
    maxExpansion: options?.limits?.maxExpansion ?? 20_000_000,
    url: options?.url ?? null,
    keepSource: options?.keepSource ?? false,
    onWarning: options?.onWarning ?? null,
    suppliedEntities: [],
    knowsHtmlEntities: false,
    prefixes: [],
    keepsLineEnds: false,
    refusesDoctype: false,
    skippedKinds: [],
  };
}
