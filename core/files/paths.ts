import { fileURLToPath } from 'node:url';
import { wrongValue } from '../options.js';

/** A path, or a `file:` URL as an object or a string. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

export function toPath(caller: string, path: FilePath): string {
  const text: unknown = path instanceof URL ? path.href : path;
  if (typeof text !== 'string' || text === '')
    throw wrongValue(caller, 'path', 'a path or a file: URL', path);
  if (/^file:\//i.test(text)) return fileURLToPath(text);
  if (path instanceof URL || /^(https?|ftp):\/\//i.test(text)) {
    throw new TypeError(`${caller}: only local files can be used, not ${text}`);
  }
  return text;
}
