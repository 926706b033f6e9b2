import {
  type GdomeDocument,
  type GdomeDOMImplementation,
  type GdomeException,
  gdome_doc_unref,
  wrap,
} from '../../../generated/gdome/index.js';
import type { Bytes } from '../../encoding/bytes.js';
import { openXmlFile } from '../../files/documents.js';
import { stringOrBytes } from '../../options.js';
import { type Settings, type SuppliedEntity, toSettings } from '../../xml/options.js';
import { parseDocument } from '../../xml/parse.js';
import { callOn, documentOf, requiredText, type Text } from './calls.js';
import { localFile } from './locations.js';
import { loadOptions } from './mode-options.js';

/** A general entity that counts as declared when the document does not declare it. */
export interface GdomeEntitiesTableEntry {
  /** `null` ends the table, as in C. The table may also just end. */
  name: string | null;
  value?: string | null;
  publicID?: string | null;
  systemID?: string | null;
}

type EntitiesTable = readonly (GdomeEntitiesTableEntry | null)[] | null;

function toEntities(table: EntitiesTable, caller: string): SuppliedEntity[] {
  const entities: SuppliedEntity[] = [];
  for (const entry of table ?? []) {
    if (entry === null || entry.name === null) break;
    const { name, value, publicID: publicId, systemID: systemId } = entry;
    if (![name, value ?? '', publicId ?? '', systemId ?? ''].every((field) => typeof field === 'string'))
      throw new TypeError(
        `${caller}: entry ${entities.length} of the table must have a name, and only strings.`,
      );
    entities.push(value == null ? { name, publicId, systemId } : { name, value });
  }
  return entities;
}

function load(input: string | Uint8Array, settings: Settings, table: EntitiesTable, caller: string) {
  return wrap(parseDocument(input, { ...settings, suppliedEntities: toEntities(table, caller) }));
}

/**
 * Loads a local file, named by a path or a `file:` URL. No external DTD or entity is read.
 *
 * @stores GDOME_SYNTAX_ERR if it is not well-formed, GDOME_NOT_FOUND_ERR if it is missing,
 * GDOME_INVALID_ACCESS_ERR if it cannot be read, and GDOME_NOT_SUPPORTED_ERR for another URL or mode.
 */
export function gdome_di_createDocFromURI(
  self: GdomeDOMImplementation | null,
  uri: Text,
  mode: number,
  exc: GdomeException,
): GdomeDocument | null {
  return gdome_di_createDocFromURIWithEntitiesTable(self, uri, null, mode, exc);
}

/** As `gdome_di_createDocFromURI`, with entities that the document need not declare. */
export function gdome_di_createDocFromURIWithEntitiesTable(
  self: GdomeDOMImplementation | null,
  uri: Text,
  entityTable: EntitiesTable,
  mode: number,
  exc: GdomeException,
): GdomeDocument | null {
  const caller = 'gdome_di_createDocFromURI';
  return callOn(self, exc, null, () => {
    const [bytes, settings] = openXmlFile(
      localFile(requiredText(uri, caller), caller),
      loadOptions(mode, caller),
    );
    return load(bytes, settings, entityTable, caller);
  });
}

/**
 * Loads XML from a string or from bytes. No external DTD or entity is read.
 *
 * @stores GDOME_SYNTAX_ERR if it is not well-formed, and GDOME_NOT_SUPPORTED_ERR for a mode that we lack.
 */
export function gdome_di_createDocFromMemory(
  self: GdomeDOMImplementation | null,
  buffer: Text | Bytes,
  mode: number,
  exc: GdomeException,
): GdomeDocument | null {
  return gdome_di_createDocFromMemoryWithEntitiesTable(self, buffer, null, mode, exc);
}

/** As `gdome_di_createDocFromMemory`, with entities that the document need not declare. */
export function gdome_di_createDocFromMemoryWithEntitiesTable(
  self: GdomeDOMImplementation | null,
  buffer: Text | Bytes,
  entityTable: EntitiesTable,
  mode: number,
  exc: GdomeException,
): GdomeDocument | null {
  const caller = 'gdome_di_createDocFromMemory';
  return callOn(self, exc, null, () => {
    const isText = buffer == null || typeof buffer !== 'object' || 'str' in buffer;
    const input = isText ? requiredText(buffer, caller) : stringOrBytes(caller, 'buffer', buffer);
    return load(input, toSettings(caller, loadOptions(mode, caller)), entityTable, caller);
  });
}

/** Releases the document's handle, however many references it has. The tree and other handles stay valid. */
export function gdome_di_freeDoc(
  self: GdomeDOMImplementation | null,
  doc: GdomeDocument | null,
  exc: GdomeException,
): void {
  callOn(self, exc, undefined, () => {
    documentOf(doc);
    do gdome_doc_unref(doc, exc);
    while (doc!.refcnt > 0);
  });
}
