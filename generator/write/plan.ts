import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { FileProblem } from '../files/host.js';
import { errorCode, reasonOf } from '../files/system-error.js';
import type { RenderedTarget } from '../render/index.js';
import { foldPath, MANIFEST_FILE } from '../render/paths.js';
import type { RenderedFile } from '../view/target.js';
import { hasBanner, markOf, parseManifest, printManifest, withUnixLineEnds } from './manifest.js';

export interface FileChange {
  /** From the working folder, with forward slashes. It is absolute if `out` was. */
  readonly path: string;
  readonly status: 'created' | 'updated' | 'removed' | 'unchanged';
}

export interface Destination {
  readonly cwd: string;
  readonly out: string;
}

/** What must happen in one target's folder. */
export interface FolderPlan {
  readonly folder: string;
  readonly changes: readonly FileChange[];
  /** The text of each file to create or update, by the path of its change. */
  readonly texts: ReadonlyMap<string, string>;
}

type Kind = 'file' | 'folder' | 'link' | 'special file';

interface Entry {
  /** As it is spelled on disk. */
  readonly path: string;
  readonly kind: Kind;
}

/** Looks at an output folder without following links, and ignoring case as macOS and Windows do. */
class Survey {
  readonly #listings = new Map<string, Map<string, string[]>>();

  constructor(private readonly cwd: string) {}

  /** What stands at `path` below `folder`, in any case, or else what blocks the way there. */
  find(folder: string, path: string): Entry[] {
    const [name, ...rest] = path.split('/');
    return (this.#list(folder).get(foldPath(name)) ?? []).flatMap((spelling) => {
      const entry = this.#describe(posix.join(folder, spelling));
      if (rest.length === 0) return entry;
      if (spelling !== name) return entry;
      return entry.kind === 'folder' ? this.find(entry.path, rest.join('/')) : entry;
    });
  }

  read(path: string): string {
    return this.#attempt(path, (file) => readFileSync(file, 'utf8'));
  }

  #describe(path: string): Entry {
    const stats = this.#attempt(path, (file) => lstatSync(file));
    if (stats.isSymbolicLink()) return { path, kind: 'link' };
    if (stats.isDirectory()) return { path, kind: 'folder' };
    return { path, kind: stats.isFile() ? 'file' : 'special file' };
  }

  #list(folder: string): Map<string, string[]> {
    let listing = this.#listings.get(folder);
    if (listing) return listing;
    listing = new Map();
    for (const name of this.#attempt(folder, namesIn)) {
      listing.set(foldPath(name), [...(listing.get(foldPath(name)) ?? []), name]);
    }
    this.#listings.set(folder, listing);
    return listing;
  }

  #attempt<Result>(path: string, action: (absolutePath: string) => Result): Result {
    try {
      return action(resolve(this.cwd, path));
    } catch (error) {
      throw new FileProblem(`cannot write to '${path}': ${reasonOf(error)}`);
    }
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}

function reportObstacle(obstacle: Entry, wanted: string, reporter: Reporter): void {
  const message =
    obstacle.path === wanted && obstacle.kind === 'file'
      ? `will not overwrite '${wanted}', because idlsmith did not write it as it is now`
      : `will not write '${wanted}', because the ${obstacle.kind} '${obstacle.path}' is in the way`;
  const hint = 'move or delete it, or choose another output folder';
  reporter.error(message, undefined, { hint, repeatKey: `obstacle ${obstacle.path}` });
}

/** Compares a target's files with its folder. It reports what is in their way, and changes nothing. */
export function planFolder(
  target: RenderedTarget,
  { cwd, out }: Destination,
  reporter: Reporter,
): FolderPlan {
  const survey = new Survey(cwd);
  const folder = posix.join(out, target.name);
  const inFolder = (path: string) => posix.join(folder, path);
  const entriesAt = (path: string) => survey.find(out, `${target.name}/${path}`);
  const textAt = (path: string) =>
    entriesAt(path).some((entry) => entry.kind === 'file' && entry.path === inFolder(path))
      ? survey.read(inFolder(path))
      : undefined;

  const marks = parseManifest(textAt(MANIFEST_FILE) ?? '');
  const files: RenderedFile[] = [...target.files, { path: MANIFEST_FILE, text: printManifest(target.files) }];
  const wanted = new Set(files.map(({ path }) => path));
  const stale = new Set<string>();
  for (const [path, mark] of marks) {
    const text = wanted.has(path) ? undefined : textAt(path);
    if (text !== undefined && markOf(text) === mark) stale.add(inFolder(path));
  }

  const changes = Array.from(stale, (path): FileChange => ({ path, status: 'removed' }));
  const texts = new Map<string, string>();
  for (const { path: name, text } of files) {
    const path = inFolder(name);
    const old = textAt(name);
    if (old !== undefined && (old === text || withUnixLineEnds(old) === withUnixLineEnds(text))) {
      changes.push({ path, status: 'unchanged' });
      continue;
    }
    const isOurs =
      old !== undefined && (name === MANIFEST_FILE || hasBanner(old) || markOf(old) === marks.get(name));
    const obstacle = entriesAt(name).find(
      (entry) => !stale.has(entry.path) && !(isOurs && entry.path === path),
    );
    if (obstacle) reportObstacle(obstacle, path, reporter);
    changes.push({ path, status: old === undefined ? 'created' : 'updated' });
    texts.set(path, text);
  }
  return { folder, changes, texts };
}
