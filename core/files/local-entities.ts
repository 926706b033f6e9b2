import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { UnreadableEntity } from '../xml/entities.js';
import type { EntityResolver } from '../xml/options.js';

/** A `file:` URL with a host, or with a path that starts `//`, names a network share. */
function isLocal(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, host, pathname } = new URL(url);
  return protocol === 'file:' && host === '' && !pathname.startsWith('//');
}

function readRegularFile(path: string): Uint8Array {
  // A device or a pipe might never end.
  if (!statSync(path).isFile()) throw new Error(`${path} is not a regular file`);
  return readFileSync(path);
}

/** Reads entities that are local files, and leaves every other one unread. */
export const readLocalEntity: EntityResolver = (_systemId, _publicId, url) => {
  if (!isLocal(url)) return null;
  try {
    return readRegularFile(fileURLToPath(url));
  } catch (cause) {
    throw new UnreadableEntity((cause as Error).message, { cause });
  }
};
