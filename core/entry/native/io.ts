// Loading and saving, over the two functions of `node:fs` that the host has.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseHtml } from '../../html/parse.js';
import type { Document } from '../../interfaces/document.js';
import { UnreadableEntity } from '../../xml/entities.js';
import { type EntityResolver, type SuppliedEntity, toSettings } from '../../xml/options.js';
import { parseDocument } from '../../xml/parse.js';
import { nearestNumber } from '../gdome/error-numbers.js';
import { localFile } from '../gdome/locations.js';
import { loadOptions } from '../gdome/mode-options.js';
import { savedForm } from '../gdome/saved-form.js';

interface LoadOptions {
  readonly namespaces?: boolean;
  readonly externalEntities?: boolean;
  readonly entities?: readonly SuppliedEntity[];
}

function numbered<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = nearestNumber(error);
    throw code ? Object.assign(error as Error, { code }) : error;
  }
}

function pathOf(uri: string, caller: string): string {
  const file = localFile(uri, caller);
  return typeof file === 'string' ? file : decodeURIComponent(file.pathname);
}

/** The engine knows no working folder, so a relative path stays one, as it does in libxml2. */
const urlOf = (path: string) =>
  path.startsWith('/') ? `file://${encodeURI(path).replace(/[#?]/g, encodeURIComponent)}` : path;

const readLocalEntity: EntityResolver = (_systemId, _publicId, url) => {
  if (/^(?!file:\/\/\/|file:\/[^/])[a-z][a-z\d+.-]+:/i.test(url)) return null;
  try {
    return readFileSync(pathOf(url, 'gdome_io_loadFile'));
  } catch (cause) {
    throw new UnreadableEntity((cause as Error).message, { cause });
  }
};

function load(
  bytes: Uint8Array,
  url: string | undefined,
  mode: number,
  options: LoadOptions,
  caller: string,
) {
  const { namespaces, externalEntities, entities = [] } = options;
  const settings = toSettings(caller, {
    ...loadOptions(mode, caller),
    url,
    namespaces,
    externalEntities: externalEntities ? readLocalEntity : false,
  });
  return parseDocument(bytes, { ...settings, suppliedEntities: entities });
}

export function loadFile(uri: string, mode: number, options: LoadOptions = {}) {
  const caller = 'gdome_io_loadFile';
  const path = pathOf(uri, caller);
  return numbered(() => load(readFileSync(path), urlOf(path), mode, options, caller));
}

export function loadBytes(bytes: Uint8Array, mode: number, options: LoadOptions = {}) {
  return numbered(() => load(bytes, undefined, mode, options, 'gdome_io_loadBytes'));
}

export function loadHtmlFile(uri: string) {
  const path = pathOf(uri, 'gdome_io_loadHtmlFile');
  return numbered(() => parseHtml(readFileSync(path), { url: urlOf(path) }));
}

export const loadHtmlBytes = (bytes: Uint8Array) => parseHtml(bytes);

export function saveBytes(
  document: Document,
  encoding: string | null,
  mode: number,
  caller = 'gdome_io_saveBytes',
) {
  return savedForm(document, encoding ?? document.xmlEncoding ?? undefined, mode, caller);
}

export function saveFile(document: Document, uri: string, encoding: string | null, mode: number): void {
  const caller = 'gdome_io_saveFile';
  numbered(() => writeFileSync(pathOf(uri, caller), saveBytes(document, encoding, mode, caller)));
}
