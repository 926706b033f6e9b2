import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type * as dom from '../../generated/typescript/index.js';
import { asNode } from '../interfaces/node.js';
import { serializeToBytes, type SerializeOptions } from '../serialize.js';
import { type EntityResolver, type Settings, toSettings, type XmlParseOptions } from '../xml/options.js';
import { parseDocument } from '../xml/parse.js';
import { readLocalEntity } from './local-entities.js';
import { type FilePath, toPath } from './paths.js';
import { replaceFile } from './replace-file.js';

export interface XmlFileOptions extends Omit<XmlParseOptions, 'externalEntities'> {
  /** `true` reads the external DTDs and entities that are local files. By default none is read. */
  externalEntities?: boolean | EntityResolver;
}

/** The bytes of an XML file, and the settings to parse them with. */
export function openXmlFile(path: FilePath, options?: XmlFileOptions): [Uint8Array, Settings] {
  const file = toPath('parseXmlFile', path);
  const resolved =
    options?.externalEntities === true ? { ...options, externalEntities: readLocalEntity } : options;
  const settings = toSettings('parseXmlFile', resolved as XmlParseOptions | undefined);
  return [readFileSync(file), { ...settings, url: settings.url ?? pathToFileURL(file).href }];
}

/**
 * Reads and parses an XML file.
 *
 * @throws XmlParseError if the file is not well-formed, or passes a limit.
 */
export function parseXmlFile(path: FilePath, options?: XmlFileOptions): dom.Document {
  return parseDocument(...openXmlFile(path, options));
}

export const writeBytes = (path: FilePath, bytes: Uint8Array, caller: string) =>
  replaceFile(toPath(caller, path), bytes);

/** Saves a document. If anything fails, a file that was already there is left as it was. */
export function writeDocument(document: dom.Node, path: FilePath, options?: SerializeOptions): void {
  asNode(document, 'writeDocument');
  writeBytes(path, serializeToBytes(document, options, 'writeDocument'), 'writeDocument');
}
