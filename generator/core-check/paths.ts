import { dirname, relative } from 'node:path';
import { withSlashes } from '../files/file-host.js';

export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

export const shownPath = (cwd: string, path: string): string => withSlashes(relative(cwd, path));

/** How the file `from` imports the file `to`, in a way that every module resolution accepts. */
export function specifierOf(from: string, to: string): string {
  const path = shownPath(dirname(from), to).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return path.startsWith('../') ? path : `./${path}`;
}
