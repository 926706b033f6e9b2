import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import type { SourceLocation } from '../model/syntax.js';
import { decodeText, findForeignText } from './decode.js';
import { FileProblem, type Host, LARGEST_FILE } from './host.js';
import { isMissing, reasonOf } from './system-error.js';

export const withSlashes = (path: string) => path.replaceAll(sep, '/');

/** The real file system, seen from one folder. */
export class FileHost implements Host {
  /** The texts that were read, by the path that diagnostics name. */
  readonly texts = new Map<string, string>();
  /** Where each of those seems to be in a code page that is not read. */
  readonly foreignTexts: SourceLocation[] = [];

  constructor(readonly cwd: string) {}

  absolute(path: string): string {
    return resolve(this.cwd, path);
  }

  readText(path: string): string | undefined {
    const file = this.absolute(path);
    try {
      const stats = statSync(file);
      if (stats.isDirectory()) throw new FileProblem('it is a folder');
      if (!stats.isFile()) throw new FileProblem('it is not a regular file');
      if (stats.size > LARGEST_FILE) {
        throw new FileProblem(`it is larger than the limit of ${LARGEST_FILE / 2 ** 20} MB`);
      }
      const bytes = readFileSync(file);
      const text = decodeText(bytes);
      const foreign = isUtf8(bytes) ? undefined : findForeignText(bytes);
      if (foreign) this.foreignTexts.push({ file: path, ...foreign });
      this.texts.set(path, text);
      return text;
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error instanceof FileProblem ? error : new FileProblem(reasonOf(error));
    }
  }

  identify(path: string): string {
    try {
      return realpathSync.native(this.absolute(path));
    } catch {
      return this.absolute(path);
    }
  }

  /** What is out of reach counts as a file, so that reading it gives the reason. */
  kindOf(path: string): 'file' | 'folder' | undefined {
    try {
      return statSync(this.absolute(path)).isDirectory() ? 'folder' : 'file';
    } catch (error) {
      return isMissing(error) ? undefined : 'file';
    }
  }

  /** The paths in a folder, in an order that no locale changes. Hidden ones are left out. */
  list(folder: string): string[] {
    try {
      return readdirSync(this.absolute(folder))
        .filter((name) => !name.startsWith('.'))
        .sort()
        .map((name) => posix.join(folder, name));
    } catch (error) {
      throw new FileProblem(`cannot read the folder '${folder}': ${reasonOf(error)}`);
    }
  }
}
